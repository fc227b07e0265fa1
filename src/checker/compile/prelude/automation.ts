// OCaml for the tactics that run a procedure. Each tries several of HOL Light's.
export const AUTOMATION = String.raw`
(* Fails once the tactic has allocated this many words, which does not depend on the machine. *)
let bounded words (tac:tactic) : tactic = fun g ->
  let limit = Gc.minor_words () +. words and running = ref true in
  let rec watch () =
    Gc.finalise_last
      (fun () -> if !running then (watch (); if Gc.minor_words () > limit then raise Exit))
      (ref 0) in
  watch ();
  try (let state = tac g in running := false; state) with
    Exit | Stack_overflow -> running := false; failwith "the search gave up"
  | error -> running := false; raise error

(* Gives each search a short turn, and then longer ones. *)
let race searches =
  FIRST (concat_map (fun words -> map (bounded words) searches) [5e7; 5e8; 4e9])

let lazily (make:'a -> tactic) x : tactic = fun g -> make x g

let first_order ths = race [lazily MESON_TAC ths; lazily METIS_TAC ths]

let first_order_with_assumptions ths : tactic = fun g -> first_order (assumed g @ ths) g

let first_order_rule ths tm = prove (tm, first_order ths)

let tautology = first_order_rule []

let tautology_tactic = first_order_with_assumptions []

let with_lemmas (tac:thm list -> tactic) items : tactic = fun g ->
  tac (map (fun item -> theorem_for item g) items) g

let on_goal tac = with_lemmas (fun ths -> in_turn (rev_map MP_TAC ths) THEN tac)

let meson = with_lemmas first_order_with_assumptions

let taut = on_goal (CONV_TAC TAUT ORELSE first_order [])

let simp = with_lemmas ASM_SIMP_TAC

let decide_linear = FIRST [ARITH_TAC; REAL_ARITH_TAC; INT_ARITH_TAC]

(* HOL Light's procedures know little of integrality. Splitting on a <= b tells them that nothing lies between. *)
let rec by_comparisons depth : tactic = fun g ->
  let is_unknown tm =
    (is_var tm || is_binary "DIV" tm || is_binary "div" tm) && free_in tm (snd g) &&
    (match type_of tm with Tyapp (("num" | "int"), []) -> true | _ -> false) in
  let unknowns = sort_uniq alphaorder (find_terms is_unknown (snd g)) in
  let split_on a b =
    let at_most = mk_const ((if type_of a = mk_type ("num", []) then "<=" else "int_le"), []) in
    DISJ_CASES_THEN MP_TAC (SPEC (mk_binop at_most a b) EXCLUDED_MIDDLE) THEN
    (decide_linear ORELSE by_comparisons (depth - 1)) in
  let rivals a = filter (fun b -> type_of b = type_of a && b <> a) (unknowns @ map mk_small_numeral [0; 1; 2]) in
  if depth = 0 then failwith "linear arithmetic does not prove the goal"
  else FIRST (concat_map (fun a -> map (split_on a) (rivals a)) unknowns) g

let linear_arithmetic =
  decide_linear ORELSE
  (POP_ASSUM_LIST (fun _ -> ALL_TAC) THEN BETA_TAC THEN REPEAT STRIP_TAC THEN REPEAT (POP_ASSUM MP_TAC) THEN
   (decide_linear ORELSE bounded 3e8 (FIRST (map by_comparisons [1; 2; 3]))))

let arithmetic_rule tm = try ARITH_RULE tm with Failure _ -> prove (tm, linear_arithmetic)

let arith = on_goal linear_arithmetic

(* HOL Light's procedures for rings take no quantifiers within a formula. *)
let by_algebra rules =
  let decide = FIRST (map CONV_TAC rules) in
  decide ORELSE
  (POP_ASSUM_LIST (fun _ -> ALL_TAC) THEN REPEAT STRIP_TAC THEN REPEAT (POP_ASSUM MP_TAC) THEN
   (decide ORELSE linear_arithmetic))

let ring = on_goal (by_algebra [REAL_RING; INT_RING; NUM_RING])

let field = on_goal (by_algebra [REAL_FIELD; INT_RING; NUM_RING])

let set_theory ths : tactic = fun g ->
  let laws =
    [EXTENSION; SUBSET; PSUBSET; DISJOINT; SING; NOT_IN_EMPTY; IN_UNIV; IN_UNION; IN_INTER; IN_DIFF;
     IN_INSERT; IN_DELETE; IN_INTERS; IN_UNIONS; IN_IMAGE; IN_ELIM_THM] in
  let unfold = REWRITE_CONV laws THENC REWRITE_CONV [IN] in
  let unfolded search = CONV_TAC unfold THEN lazily search (map (CONV_RULE unfold) ths) in
  race [lazily SET_TAC ths; unfolded MESON_TAC; unfolded METIS_TAC] g

let set_rule tm = prove (tm, set_theory [])

let set_tac = with_lemmas (fun ths g -> set_theory (assumed g @ ths) g)
`;
