export const WELCOME = `(* Welcome. This script is checked in your browser, by the kernel that checked the book.
   Step forward through it and watch the goals. Then change it, or write your own. *)

Definition sum_of_odds :
  \`sum_of_odds 0 = 0 /\\
   (!n. sum_of_odds (SUC n) = sum_of_odds n + 2 * n + 1)\`.

Lemma odds_make_squares n : \`sum_of_odds n = n * n\`.
Proof.
elim: n => [| n IH].
  by rewrite sum_of_odds; arith.
rewrite sum_of_odds IH.
arith.
Qed.
`;

export const EMPTY_PAGE = '---\ntitle: Untitled\n---\n\n```vhl\n\n```\n';
