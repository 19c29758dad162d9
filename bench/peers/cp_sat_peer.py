"""CP-SAT on Curtois and Qu's model. It reads a Ward of bench/wards/format.ts as JSON, and prints a PeerAnswer."""

import json
import os
import sys
from collections import defaultdict

from ortools.sat.python.cp_model import FEASIBLE, OPTIMAL, CpModel, CpSolver, IntVar, LinearExpr

# With fewer, CP-SAT leaves out most of its strategies, however few cores they share.
LEAST_WORKERS = 8
SATURDAY = 5

# For each day, a variable for each type that the nurse may work.
Row = list[dict[str, IntVar]]


def forbid_short_runs(model: CpModel, days: list[IntVar], shortest: int) -> None:
    """A run that touches an end of the horizon may be of any length."""
    for length in range(1, shortest):
        for first in range(1, len(days) - length):
            inside = [day.Not() for day in days[first : first + length]]
            model.AddBoolOr([days[first - 1], *inside, days[first + length]])


def add_nurse(model: CpModel, ward: dict, nurse: dict) -> Row:
    days = ward["days"]
    types = [kind for kind in ward["types"] if nurse["mostShifts"].get(kind["id"], 0) > 0]
    row = [
        {} if day in nurse["daysOff"] else {kind["id"]: model.NewBoolVar("") for kind in types} for day in range(days)
    ]
    works = [model.NewBoolVar("") for _ in row]
    for shifts, at_work in zip(row, works):
        model.AddExactlyOne([*shifts.values(), at_work.Not()])

    banning = defaultdict(list)
    for kind in types:
        if kind["notBefore"]:
            banning[tuple(kind["notBefore"])].append(kind["id"])
    for today, tomorrow in zip(row, row[1:]):
        if today and tomorrow:
            for banned, earlier in banning.items():
                model.AddAtMostOne([today[t] for t in earlier] + [tomorrow[t] for t in banned if t in tomorrow])

    counts = [LinearExpr.Sum([shifts[kind["id"]] for shifts in row if shifts]) for kind in types]
    for kind, count in zip(types, counts):
        model.Add(count <= nurse["mostShifts"][kind["id"]])
    minutes = LinearExpr.WeightedSum(counts, [kind["minutes"] for kind in types])
    model.AddLinearConstraint(minutes, nurse["leastMinutes"], nurse["mostMinutes"])

    longest = nurse["longestRun"]
    for first in range(days - longest):
        model.AddBoolOr([day.Not() for day in works[first : first + longest + 1]])
    forbid_short_runs(model, works, nurse["shortestRun"])
    forbid_short_runs(model, [day.Not() for day in works], nurse["shortestBreak"])

    weekends = []
    for saturday in range(SATURDAY, days, 7):
        weekends.append(model.NewBoolVar(""))
        for day in works[saturday : saturday + 2]:
            model.AddImplication(day, weekends[-1])
    model.Add(LinearExpr.Sum(weekends) <= nurse["mostWeekends"])
    return row


def add_objective(model: CpModel, ward: dict, rows: dict[str, Row]) -> None:
    costs = []
    for request in ward["requests"]:
        works = rows[request["nurse"]][request["day"]].get(request["type"], 0)
        costs.append(request["weight"] * (1 - works if request["isWanted"] else works))
    for shift in ward["cover"]:
        day, kind, wanted = shift["day"], shift["type"], shift["wanted"]
        staff = [row[day][kind] for row in rows.values() if kind in row[day]]
        under, over = model.NewIntVar(0, wanted, ""), model.NewIntVar(0, len(staff), "")
        model.Add(LinearExpr.Sum(staff) + under - over == wanted)
        costs.append(shift["underWeight"] * under + shift["overWeight"] * over)
    model.Minimize(LinearExpr.Sum(costs))


def main(seconds: float, cores: int) -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])
    ward = json.load(sys.stdin)
    model = CpModel()
    rows = {nurse["id"]: add_nurse(model, ward, nurse) for nurse in ward["staff"]}
    add_objective(model, ward, rows)

    solver = CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_search_workers = max(LEAST_WORKERS, cores)
    if solver.Solve(model) not in (FEASIBLE, OPTIMAL):
        print(json.dumps({"rota": None}))
        return
    rota = [
        {"nurse": nurse, "day": day, "type": kind}
        for nurse, row in rows.items()
        for day, shifts in enumerate(row)
        for kind, works in shifts.items()
        if solver.BooleanValue(works)
    ]
    print(json.dumps({"rota": rota, "objective": round(solver.ObjectiveValue())}))


main(float(sys.argv[1]), int(sys.argv[2]))
