// Finds a cheap certificate for one inequality.
//
// Bounds of the second derivatives cost several times what a Taylor step does, and those of a larger
// box may serve as well. So a box is planned once for each of the nearest boxes around it that could
// supply them, and its parent picks the plans that cost the least in all.
import { faceOf, lowerPart, openAxes, upperPart, type Box } from '../box.ts';
import { highestFace, type Certificate, type Trend } from '../certificate.ts';
import { effortOf } from '../graph/node.ts';
import type { Claim } from '../model.ts';
import { hasTrend, holdsByTaylor, holdsPlainly, isConvex, slopeVariation } from './criteria.ts';
import { Estimate } from './estimate.ts';
import { magnitude } from './ranges.ts';
import type { Survey } from './survey.ts';

interface Plan {
  readonly certificate: Certificate;
  readonly effort: number;
  readonly usesRegion: boolean;
}

/** A side of a split that will have been proved by the time the box is reached. */
interface Wall {
  readonly axis: number;
  readonly at: number;
}

/** Null stands for having no bounds of the second derivatives. */
type Region = Estimate | null;

const MOST_REGIONS = 5;
const STEP_EFFORT = 2;
const REFERENCE: Plan = {
  certificate: { kind: 'reference' },
  effort: STEP_EFFORT,
  usesRegion: false,
};

function joined(
  certificate: Certificate,
  effort: number,
  usesRegion: boolean,
  ...parts: Plan[]
): Plan {
  return {
    certificate,
    effort: parts.reduce((sum, part) => sum + part.effort, effort),
    usesRegion: usesRegion || parts.some((part) => part.usesRegion),
  };
}

export class Planner {
  readonly #survey: Survey;
  readonly #claim: Claim;
  readonly #efforts = new Map<string, { centre: number; curvature: number }>();
  readonly #plainEffort: number;

  constructor(survey: Survey, claim: Claim) {
    this.#survey = survey;
    this.#claim = claim;
    this.#plainEffort = effortOf([claim.node]);
  }

  /** `share` is the box's part of the whole search, for the display of progress. */
  plan(box: Box, share: number): Certificate {
    return this.#plan(box, [null], [], share)[0].certificate;
  }

  #plan(box: Box, inherited: readonly Region[], walls: readonly Wall[], share: number): Plan[] {
    const [survey, claim] = [this.#survey, this.#claim];
    const { digits } = survey;
    const here = new Estimate(survey.model, box, digits);
    const axes = openAxes(box, claim.node.axes);
    const finish = (plans: Plan[]): Plan[] => (survey.advance(share), plans);
    const plain = joined({ kind: 'interval', digits }, this.#plainEffort, false);
    if (walls.some(({ axis, at }) => box.lo[axis] === at && box.hi[axis] === at))
      return finish(inherited.map(() => REFERENCE));
    if (holdsPlainly(claim, here)) return finish(inherited.map(() => plain));
    survey.inspect([claim], here);
    // At a single point the kernel can be more exact than the search, so it has the last word.
    if (axes.length === 0) return finish(inherited.map(() => plain));

    const byTaylor = (region: Region): Plan | undefined =>
      region && holdsByTaylor(claim, here, region)
        ? joined(
            { kind: 'taylor', digits, slopeDigits: digits },
            this.#effortsAlong(axes).centre,
            true,
          )
        : undefined;
    const plans = inherited.map(byTaylor);
    if (plans.every(Boolean)) return finish(plans as Plan[]);

    const regions = [...inherited, this.#isSmooth(here, axes) ? here : null];
    const own = inherited.length;
    plans[own] = byTaylor(regions[own]);
    if (plans[own]) survey.advance(share);
    else {
      const open = [...regions.keys()].filter((k) => !plans[k]).slice(-MOST_REGIONS);
      const reduced = this.#reduce(
        here,
        axes,
        open.map((k) => regions[k]),
        walls,
        share,
      );
      open.forEach((k, i) => (plans[k] = reduced[i]));
    }
    const fresh = this.#withCurvature(plans[own]!, axes);
    return inherited.map((_, k) =>
      plans[k] && plans[k].effort <= fresh.effort ? plans[k] : fresh,
    );
  }

  #withCurvature(plan: Plan, axes: readonly number[]): Plan {
    if (!plan.usesRegion) return plan;
    const certificate: Certificate = {
      kind: 'curvature',
      digits: this.#survey.digits,
      rest: plan.certificate,
    };
    return {
      certificate,
      effort: plan.effort + this.#effortsAlong(axes).curvature,
      usesRegion: false,
    };
  }

  #isSmooth(here: Estimate, axes: readonly number[]): boolean {
    const { derivatives } = here.model;
    const { node } = this.#claim;
    return axes.every(
      (inner) =>
        here.passes(derivatives.first(node, inner)) &&
        axes.every((outer) =>
          Number.isFinite(magnitude(here.slope(derivatives.second(node, inner, outer)))),
        ),
    );
  }

  /** Plans by way of smaller boxes. The last region is the box's own, and is sure to get a plan. */
  #reduce(
    here: Estimate,
    axes: number[],
    regions: Region[],
    walls: readonly Wall[],
    share: number,
  ): (Plan | undefined)[] {
    const own = regions.at(-1)!;
    const trends = axes.flatMap((axis) => this.#trend(here, own, axis) ?? []);
    if (trends.length > 0) return this.#toFace(here, trends, regions, walls, share);

    const slopeAt = (axis: number) =>
      here.centre.range(here.model.derivatives.first(this.#claim.node, axis).node);
    const weight = (axis: number): number =>
      here.radii[axis] * (magnitude(slopeAt(axis)) + slopeVariation(this.#claim, here, own!, axis));
    const ranked = this.#survey.rank(here, axes, own && weight);
    const convex =
      own &&
      ranked.find(
        (axis) => weight(axis) * 100 >= weight(ranked[0]) && isConvex(this.#claim, own, axis),
      );
    if (typeof convex === 'number') return this.#toBothFaces(here, convex, regions, walls, share);
    // The half with the greater values goes first: the other may then refer to it.
    return this.#split(here, ranked[0], slopeAt(ranked[0]).hi > 0, regions, walls, share);
  }

  #trend(here: Estimate, region: Region, axis: number): Trend | undefined {
    const { lo, hi } = here.centre.range(here.model.derivatives.first(this.#claim.node, axis).node);
    return (lo === 0 || hi === 0 ? [true, false] : [lo > 0])
      .flatMap((rising) => [false, true].map((byCurvature) => ({ axis, rising, byCurvature })))
      .find((trend) => hasTrend(this.#claim, here, region, trend));
  }

  #toFace(
    here: Estimate,
    all: Trend[],
    regions: Region[],
    walls: readonly Wall[],
    share: number,
  ): (Plan | undefined)[] {
    const { lo, hi } = here.box;
    const toWall = all.find(({ axis, rising }) =>
      walls.some((wall) => wall.axis === axis && wall.at === (rising ? hi : lo)[axis]),
    );
    const trends = toWall ? [toWall] : all;
    const faces = this.#plan(highestFace(here.box, trends), regions, walls, share);
    const { centre } = this.#effortsAlong(trends.map(({ axis }) => axis));
    const usesRegion = trends.some(({ byCurvature }) => byCurvature);
    const { digits } = this.#survey;
    return faces.map((face, k) =>
      trends.every((trend) => hasTrend(this.#claim, here, regions[k], trend))
        ? joined(
            { kind: 'monotone', trends, digits, rest: face.certificate },
            centre,
            usesRegion,
            face,
          )
        : undefined,
    );
  }

  #toBothFaces(
    here: Estimate,
    axis: number,
    regions: Region[],
    walls: readonly Wall[],
    share: number,
  ): (Plan | undefined)[] {
    const [lower, upper] = [false, true].map((side) =>
      this.#plan(faceOf(here.box, axis, side), regions, walls, share / 2),
    );
    return regions.map((region, k) => {
      if (!region || !isConvex(this.#claim, region, axis)) return undefined;
      const parts = { lower: lower[k].certificate, upper: upper[k].certificate };
      return joined({ kind: 'convex', axis, ...parts }, STEP_EFFORT, true, lower[k], upper[k]);
    });
  }

  #split(
    here: Estimate,
    axis: number,
    upperFirst: boolean,
    regions: Region[],
    walls: readonly Wall[],
    share: number,
  ): Plan[] {
    const at = here.centre.box.lo[axis];
    const [firstPart, secondPart] = upperFirst ? [upperPart, lowerPart] : [lowerPart, upperPart];
    const first = this.#plan(firstPart(here.box, axis, at), regions, walls, share / 2);
    const second = this.#plan(
      secondPart(here.box, axis, at),
      regions,
      [...walls, { axis, at }],
      share / 2,
    );
    const [lower, upper] = upperFirst ? [second, first] : [first, second];
    return regions.map((_, k) => {
      const parts = { lower: lower[k].certificate, upper: upper[k].certificate };
      return joined(
        { kind: 'split', axis, at, upperFirst, ...parts },
        STEP_EFFORT,
        false,
        lower[k],
        upper[k],
      );
    });
  }

  #effortsAlong(axes: readonly number[]): { centre: number; curvature: number } {
    const key = axes.join();
    if (!this.#efforts.has(key)) {
      const { derivatives } = this.#survey.model;
      const { node } = this.#claim;
      const slopes = axes.map((axis) => derivatives.first(node, axis).node);
      const curvatures = axes.flatMap((inner) =>
        axes.map((outer) => derivatives.second(node, inner, outer).node),
      );
      this.#efforts.set(key, {
        centre: effortOf([node, ...slopes]),
        curvature: effortOf(curvatures),
      });
    }
    return this.#efforts.get(key)!;
  }
}
