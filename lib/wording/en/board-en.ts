/** The rota's board. Each `note` is stored with the result that it led to. */
export const BOARD = {
  "board.wish": "Wish",
  "board.longerLeave": "That leave covers more, or less, than this one day. Change it under Time off.",
  "board.offAlready": "{worker} is off that day already.",
  "note.leave": "Give {worker} leave on {spell}",
  "note.leaveRemoved": "Remove {worker}’s leave on {spell}",
} as const;
