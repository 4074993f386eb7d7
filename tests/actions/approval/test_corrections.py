from tests.support.record import rate_group, rating_of


def approve(cast, inspection):
    seq = cast.inspector.post(f"inspections/{inspection}/submit/")["seq"]
    cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)


def test_what_a_correction_catches_up_with_reaches_the_drafts_after_it(
    cast, structure, inspection, record
):
    finding = record()["id"]
    cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=2)
    second, third = (
        cast.inspector.post("inspections/", structure=structure, date=date)["id"]
        for date in ("2028", "2030")
    )
    for approved in (inspection, second):
        approve(cast, approved)
    cast.engineer.post(f"inspections/{inspection}/correct/", reason="A slip")
    rate_group(cast.engineer, inspection, finding, 4)
    assert rating_of(cast.viewer, third) == 2
    cast.engineer.post(f"inspections/{second}/correct/", reason="The same slip")
    assert [rating_of(cast.viewer, visit) for visit in (second, third)] == [4, 4]
