"""The forecast's and the plan's pages on a generated stock, and the solver by itself."""

import argparse
import datetime
import os
import random
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parent.parent))


def solver() -> None:
    from inspections.planning.choosing import choose

    print("Measures, years, processor seconds, gap. The budget pays for half; a tenth is urgent.")
    for count, horizon in ((30, 10), (200, 10), (2000, 10), (5000, 10), (20_000, 10), (20_000, 30)):
        chance = np.random.default_rng(1)
        costs = (chance.lognormal(10, 1, count) * 100).astype(np.int64)
        early = horizon - np.arange(horizon)
        gains = chance.lognormal(0, 0.7, (count, 1)) * early ** chance.uniform(0.6, 1, (count, 1))
        urgent = (chance.random((count, 1)) < 0.1) * (horizon + early).astype(float)
        budgets, began = np.full(horizon, costs.sum() // (2 * horizon)), time.process_time()
        choice = choose(costs, budgets, [urgent, gains], 6)
        print(f"{count:7} {horizon:3} {time.process_time() - began:6.2f} {choice.gap:8.3%}")


def fill(structures: int, measures: int) -> None:
    from inspections import models
    from inspections.actions.accounts import accounts

    owner, chance = accounts.add_user("owner", "owner", "Roads").user, random.Random(1)
    organisation = owner.grants.get().organisation
    made = models.Structure.objects.bulk_create(
        models.Structure(organisation=organisation, name=f"Bridge {n}") for n in range(structures)
    )
    conditions, standings = [], []
    for structure in made:
        grade, day = chance.randint(1, 3), datetime.date(1996, 1, 1)
        for _rating in range(5):
            day += datetime.timedelta(chance.randint(700, 2150))
            grade += grade < 5 and chance.random() < 0.2
            rated = {
                "structure": structure,
                "date": day,
                "scale": "kuba",
                "value": grade,
                "grade": grade,
            }
            conditions.append(models.Condition(**rated))
        standings.append(models.Standing(**rated, band=grade - 1))
    models.Condition.objects.bulk_create(conditions)
    models.Standing.objects.bulk_create(standings)
    inspections = models.Inspection.objects.bulk_create(
        models.Inspection(
            structure=one, date=datetime.date(2025, 6, 1), status="approved", created_by=owner
        )
        for one in made[: measures // 2]
    )
    recommended = models.Measure.objects.bulk_create(
        models.Measure(
            inspection=inspection,
            description="Generated",
            urgency=chance.choices(models.Urgency.values, (1, 9, 45, 45))[0],
            cost=round(chance.lognormvariate(10, 1)),
            currency="CHF",
        )
        for inspection in inspections * 2
    )
    models.Work.objects.bulk_create(
        models.Work(measure=one, structure=one.inspection.structure, kind="Any", currency="CHF")
        for one in recommended
    )


def pages(structures: int, measures: int) -> None:
    import django
    from django.db import transaction
    from django.test import Client

    django.setup()
    from inspections.management.base import migrate
    from inspections.models import User

    migrate()
    with transaction.atomic():
        fill(structures, measures)
    client = Client(headers={"Host": "localhost"})
    client.force_login(User.objects.get(), "django.contrib.auth.backends.ModelBackend")
    plan = f"maintenance/plan/?budget={1800 * measures}&horizon=10"
    print("Page, and processor seconds of its first and second view.")
    for path in ("maintenance/", "forecast/", "forecast/1/", plan):
        seconds = []
        for _view in range(2):
            began = time.process_time()
            assert client.get(f"/stock/{path}").status_code == 200
            seconds.append(f"{time.process_time() - began:6.2f}")
        print(f"{path:50}", *seconds)
    key = client.get(f"/api/v1/stock/{plan.removeprefix('maintenance/')}").json()["key"]
    began = time.process_time()
    assert client.post(f"/stock/{plan}", {"key": key}).status_code == 302
    print(f"Adopting it: {time.process_time() - began:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--structures", type=int, default=50_000)
    parser.add_argument("--measures", type=int, default=5000)
    options = parser.parse_args()
    solver()
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(
            DIM_DATA_DIR=folder, DIM_DATABASE_URL="", DJANGO_SETTINGS_MODULE="dim_site.settings"
        )
        pages(options.structures, options.measures)


if __name__ == "__main__":
    main()
