/** What the user says of a rota's grid. */
export interface RotaAnswers {
  uses?: string[];
}

/** What is still to be said of it. */
export interface RotaQuestion {
  about: "uses";
}
