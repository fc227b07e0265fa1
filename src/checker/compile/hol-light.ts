// The names that HOL Light has, in its core and in the files that the library stands in for.

function namesIn(text: string): () => ReadonlySet<string> {
  let names: Set<string> | undefined;
  return () => (names ??= new Set(text.trim().split(/\s+/)));
}

/** The words that it does not read as variables: constants, overloaded symbols and infixes. */
export const holLightWords = namesIn(`
ABS_prod ALL ALL2 ALLPAIRS APPEND ARB ARBITRARY ASCII ASSOC BIJ BIT0 BIT1 BOTTOM BUTLAST CARD
CASEWISE CHOICE COND CONS CONSTR COUNTABLE CROSS CURRY DECIMAL DELETE DIFF DISJOINT DIV EL EMPTY
EVEN EX EXP EXTENSIONAL F FACT FCONS FILTER FINITE FINREC FNIL FST GABS GEQ GSPEC HAS_SIZE HD I
IMAGE IN IND_0 IND_SUC INFINITE INJ INJA INJF INJN INJP INL INR INSERT INTER INTERS INTERSECTION_OF
ISO ITLIST ITLIST2 ITSET LAST LENGTH LET LET_END MAP MAP2 MAX MEASURE MEM MIN MOD NIL NONE NULL
NUMERAL NUMFST NUMLEFT NUMPAIR NUMRIGHT NUMSND NUMSUM NUM_REP ODD ONE_ONE ONTO OUTL OUTR PAIRWISE
PASSOC PCROSS PRE PSUBSET REPLICATE REP_prod REST RESTRICTION REVERSE SETSPEC SING SND SOME SUBSET
SUC SURJ T TL UNCURRY UNION UNIONS UNION_OF UNIV WF ZBOT ZCONSTR ZIP ZRECSPACE _0 _FALSITY_
_FUNCTION _GUARDED_PATTERN _MATCH _SEQPATTERN _UNGUARDED_PATTERN _dest_char _dest_list _dest_option
_dest_rec _dest_sum _dest_tybit0 _dest_tybit1 _mk_char _mk_list _mk_option _mk_rec _mk_sum
_mk_tybit0 _mk_tybit1 abs admissible cartesian_product coprime dest_cart dest_finite_diff
dest_finite_image dest_finite_prod dest_finite_sum dest_hreal dest_nadd dest_num dest_real dimindex
disjoint_union dist div divides finite_index fstcart gcd has_inf has_sup hreal_add hreal_inv
hreal_le hreal_mul hreal_of_num index inf int_abs int_add int_coprime int_divides int_gcd int_ge
int_gt int_lcm int_le int_lt int_max int_min int_mod int_mul int_neg int_of_num int_of_real int_pow
int_sgn int_sub integer inv iproduct is_nadd isum iterate iterato lambda lcm list_of_seq list_of_set
max min minimal mk_cart mk_finite_diff mk_finite_prod mk_finite_sum mk_hreal mk_nadd mk_num mk_pair
mk_real mktybit0 mktybit1 mod monoidal nadd_add nadd_eq nadd_inv nadd_le nadd_mul nadd_of_num
nadd_rinv neutral nproduct nsum num_coprime num_divides num_gcd num_lcm num_mod num_of_int o one
one_ABS one_REP pairwise pastecart polynomial_function pow prime product product_map real_abs
real_add real_div real_ge real_gt real_inv real_le real_lt real_max real_min real_mod real_mul
real_neg real_of_int real_of_num real_pow real_sgn real_sub real_zpow rem set_of_list sndcart sqrt
sum sup superadmissible support tailadmissible treal_add treal_eq treal_inv treal_le treal_mul
treal_neg treal_of_num vector zpow
`);

export const holLightTypes = namesIn(`
1 bool cart char finite_diff finite_image finite_prod finite_sum fun hreal ind int list nadd num
option prod real recspace string sum tybit0 tybit1
`);

const lowerCaseTheorems = namesIn(`
IMAGE_o MAP_o NADD_MUL_LINV_LEMMA7a POLYNOMIAL_FUNCTION_o WF_REC_num WF_num admissible bool_INDUCT
bool_RECURSION cart_tybij cartesian_product char_INDUCT char_RECURSION cong coprime dest_int_rep
dimindex disjoint_union dist divides eq_c finite_diff_tybij finite_image_tybij finite_index
finite_prod_tybij finite_sum_tybij fstcart ge_c gt_c has_inf has_sup hreal_add hreal_add_th
hreal_inv hreal_inv_th hreal_le hreal_le_th hreal_mul hreal_mul_th hreal_of_num hreal_of_num_th
index_def inf int_abs int_abs_th int_abstr int_add int_add_th int_congruent int_coprime int_divides
int_eq int_gcd int_ge int_gt int_lcm int_le int_lt int_max int_max_th int_min int_min_th int_mod
int_mul int_mul_th int_neg int_neg_th int_of_num int_of_num_th int_pow int_pow_th int_rep int_sgn
int_sgn_th int_sub int_sub_th int_tybij integer iproduct is_int is_nadd is_nadd_0 isum iterate
iterato lambda lcm le_c list_CASES list_INDUCT list_RECURSION list_of_seq list_of_set lt_c minimal
mk_pair_def monoidal nadd_abs nadd_add nadd_eq nadd_inv nadd_le nadd_mul nadd_of_num nadd_rep
nadd_rinv neutral nproduct nsum num_Axiom num_CASES num_FINITE num_FINITE_AVOID num_INDUCTION
num_INDUCTION_DOWN num_INFINITE num_INFINITE_EQ num_MAX num_RECURSION num_WF num_WF_DOWN num_WOP
num_congruent num_coprime num_divides num_gcd num_lcm num_mod num_of_int numseg o_ASSOC o_DEF o_THM
one one_Axiom one_DEF one_INDUCT one_RECURSION one_axiom one_tydef option_DISTINCT option_INDUCT
option_INJ option_RECURSION pair_INDUCT pair_RECURSION pairwise pastecart polynomial_function prime
prod_tybij product product_map real_INFINITE real_abs real_add real_add_th real_div real_ge real_gt
real_inv real_inv_th real_le real_le_th real_lt real_max real_min real_mod real_mul real_mul_th
real_neg real_neg_th real_of_num real_of_num_th real_pow real_sgn real_sub real_zpow set_of_list
sndcart sqrt string_INFINITE sum sum_INDUCT sum_RECURSION sup superadmissible support tailadmissible
treal_add treal_eq treal_inv treal_le treal_mul treal_neg treal_of_num tybit0_INDUCT
tybit0_RECURSION tybit1_INDUCT tybit1_RECURSION vector
`);

/** Kept apart from the words above, which a file that does not load analysis is free to use. */
const analysisConstants = namesIn(`
acs asn at at_posinfinity atn atreal ball basis binom bounded cball closed closed_interval
closed_real_interval column continuous continuous_on convex cos differentiable differentiable_on
distance dot drop eventually exp frechet_derivative from has_derivative has_real_derivative infnorm
is_realinterval jacobian lift limit_point_of linear log mat matrix matrix_mul matrix_vector_mul
netlimit open open_interval open_real_interval pi real_bounded real_closed real_continuous
real_continuous_on real_convex_on real_derivative real_differentiable real_differentiable_on
real_infsum real_open real_summable real_sums row sequentially sin tan transp trivial_limit vec
vector_add vector_neg vector_norm vector_sub vsum within
`);

/** Definitions that the library makes in its own way, such as `exp` and `within`, are left out. */
const lowerCaseAnalysisTheorems = namesIn(`
ball basis bounded cball closed closed_interval closed_real_interval column continuous continuous_at
continuous_atreal continuous_on continuous_within continuous_withinreal convex differentiable
differentiable_on dot drop frechet_derivative from has_derivative has_derivative_at
has_derivative_within has_real_derivative infnorm interval is_realinterval jacobian lift
limit_point_of linear mat matrix matrix_mul matrix_vector_mul open_def open_interval
open_real_interval real_bounded real_closed real_continuous real_continuous_at
real_continuous_atreal real_continuous_on real_continuous_within real_continuous_withinreal
real_convex_on real_derivative real_differentiable real_differentiable_on real_infsum real_interval
real_open real_summable real_sums row tendsto tendsto_real transp vec vector_add vector_mul
vector_neg vector_norm vector_sub vsum
`);

export function isHolLightConstant(name: string): boolean {
  return holLightWords().has(name) || analysisConstants().has(name);
}

/** A theorem of the library with no lower-case letter in its name is always one of HOL Light's. */
export function isHolLightTheorem(name: string): boolean {
  return (
    !/[a-z]/.test(name) || lowerCaseTheorems().has(name) || lowerCaseAnalysisTheorems().has(name)
  );
}
