from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.management.base import DimCommand, refuse
from inspections.messages import BadInput
from inspections.planning.assumptions import LEAST_STAY, MOST_STAY, Assumed
from inspections.planning.backtest import fit_and_test
from inspections.planning.history import MAX_YEARS
from inspections.planning.outlook import Outlook, UntilPoor, Year
from inspections.planning.tables import read_histories
from inspections.ratings.scales import POOR


class Command(DimCommand):
    help = "Fit a Markov chain to a table (element, year, class), and forecast the classes."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("table", type=Path, metavar="TABLE")
        parser.add_argument("--years", type=int, default=20, help="How far ahead; 20 by default.")
        parser.add_argument(
            "--assume",
            type=float,
            nargs=4,
            default=Assumed().years_in_class,
            metavar="YEARS",
            help="The mean stay in classes 1 to 4, for those with too little history.",
        )
        parser.add_argument("--encoding", default="", help="Of a CSV file, such as cp1250.")

    def handle(self, table: Path, years: int, assume: list[float], **options: Any) -> None:
        if not 0 <= years <= MAX_YEARS:
            refuse(f"--years must be between 0 and {MAX_YEARS}.")
        if not all(LEAST_STAY <= stay <= MOST_STAY for stay in assume):
            refuse(f"--assume takes years between {LEAST_STAY} and {MOST_STAY}.")
        try:
            histories = read_histories(table, options["encoding"])
        except BadInput as error:
            raise error.about(str(table)) from error
        tested = fit_and_test(histories.steps, assume)
        chain, backtest = tested.chain, tested.backtest
        outlook = Outlook(chain)
        start = {(grade, 0): count for grade, count in histories.latest.items()}
        ahead = outlook.years(start, years)
        at_recent_pace = Outlook(tested.recent).years(start, years) if tested.recent else []
        until_poor = {grade: outlook.until_poor({(grade, 0): 1}) for grade in range(1, POOR)}
        assumed = [grade for grade, is_assumed in enumerate(chain.assumed, 1) if is_assumed]
        warnings = [note.text(_) for note in histories.notes] + [
            _("Class %(grade)d has too little history. A mean stay of %(years)g years is assumed.")
            % {"grade": grade, "years": assume[grade - 1]}
            for grade in assumed
        ]
        if backtest and backtest.warning:
            warnings.append(backtest.warning.text(_))
        document = {
            "transition": chain.transition.round(10).tolist(),
            "shares": [year.shares for year in ahead],
            "years": [asdict(year) for year in ahead],
            "until_poor": {grade: asdict(one) for grade, one in until_poor.items()},
            "elements": histories.latest.total(),
            "steps": histories.steps.counts.total(),
            "steps_across_repair": histories.steps.across_repair,
            "assumed_classes": assumed,
            "backtest": asdict(backtest) if backtest else None,
            "years_at_recent_pace": [asdict(year) for year in at_recent_pace],
            "warnings": warnings,
        }
        self.report(document, _in_words(document, ahead, until_poor))


def _backtest_in_words(backtest: dict[str, Any] | None) -> str:
    if backtest is None:
        return _("The history is too short to test the forecast on its last years.")
    return _(
        "From the years up to %(year)s, the forecast foretold a mean class of %(foretold)s "
        "by %(last)s, and %(observed)s was rated."
    ) % {
        "year": backtest["fitted_until"],
        "last": backtest["last_year"],
        "foretold": f"{backtest['foretold']:.2f}",
        "observed": f"{backtest['observed']:.2f}",
    }


def _in_words(document: dict[str, Any], ahead: list[Year], until_poor: dict[int, UntilPoor]) -> str:
    def row(shares: list[float]) -> str:
        return "".join(f"{share:8.3f}" for share in shares)

    def years(value: int | None) -> str:
        return f">{MAX_YEARS}" if value is None else str(value)

    lines = [
        _("Elements: %(elements)d. Steps: %(steps)d. Across a repair: %(steps_across_repair)d.")
        % document,
        _backtest_in_words(document["backtest"]),
        *document["warnings"],
        "",
        _("From each class to each class, in one year:"),
        *(f"{grade:4}{row(one)}" for grade, one in enumerate(document["transition"], 1)),
        "",
        _("Years from now, the share of each class, and the expected class with its range:"),
    ]
    for year in ahead:
        low, high = year.expected_range
        lines.append(f"{year.years:4}{row(year.shares)}{year.expected:8.2f} ({low:.2f}-{high:.2f})")
    if recent := document["years_at_recent_pace"]:
        text = _("At the recent pace, the last of these would be %(expected).2f.")
        lines.append(text % recent[-1])
    lines += ["", _("Years until poor from each class: the median, and nine cases in ten:")]
    for grade, one in until_poor.items():
        lines.append(f"{grade:4}{years(one.median):>8} ({'-'.join(map(years, one.outcome_range))})")
    return "\n".join(lines)
