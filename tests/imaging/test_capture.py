import json
import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL.ExifTags import GPS, Base

from inspections.imaging import previews, quicktime
from inspections.imaging.capture import read_capture
from inspections.optional_libraries import HEIC_READER
from tests.support.files import shared
from tests.support.platforms import skip_without

REAL = {
    "DJI_0025.JPG": {
        "taken_at": "2016-06-23T16:32:50",
        "camera": "DJI FC300S",
        "latitude": pytest.approx(46 + 50 / 60 + 33.9859 / 3600),
        "longitude": pytest.approx(-(91 + 59 / 60 + 37.7734 / 3600)),
        **{"altitude_m": 198.51, "above_start_m": 40},
        **{"heading_deg": 228, "pitch_deg": -89.9, "roll_deg": 0},
        **{"flight_heading_deg": 230.1, "flight_pitch_deg": -1.6, "flight_roll_deg": 0.9},
    },
    "htc_gps.webp": {
        "taken_at": "2011-05-06T09:59:48+02:00",
        "camera": "HTC Desire",
        "latitude": pytest.approx(45 + 30.04 / 60),
        "longitude": pytest.approx(9 + 6.62 / 60),
        "altitude_m": 217,
    },
    "iphone13_rotated.HEIC": {
        "taken_at": "2022-02-16T12:55:41+01:00",
        "camera": "Apple iPhone 13 Pro Max",
    },
    "iphone6_gps.mov": {
        "taken_at": "2019-07-24T11:25:40+03:00",
        "camera": "Apple iPhone 6",
        **{"latitude": 32.0929, "longitude": 34.862, "altitude_m": 28.52},
    },
    "stereo.mpo": {"taken_at": "2014-03-02T14:17:39", "camera": "Nintendo 3DS"},
    # It has only the time at which it was saved.
    "rgb16.tiff": {},
}


@pytest.mark.parametrize("name", REAL)
def test_real_cameras(tmp_path, name):
    if name.endswith(".HEIC"):
        skip_without(HEIC_READER)
    assert previews.make(shared(f"photos/formats/{name}"), tmp_path).capture == REAL[name]


def test_south_west_and_below_the_sea():
    gps = {1: "S", 2: (33, 30, 0), 3: "W\0", 4: (70, 15, 36), 5: b"\1", 6: 12.5}
    assert read_capture({}, gps, "") == {
        "latitude": -33.5,
        "longitude": -70.26,
        "altitude_m": -12.5,
    }


@pytest.mark.parametrize("latitude", [(0, 0, 0), (float("nan"),) * 3, (91, 0, 0), (47,), None])
def test_a_receiver_without_a_fix_gives_no_place(latitude):
    assert read_capture({}, {2: latitude, 4: (0, 0, 0), 6: 0}, "") == {}


@pytest.mark.parametrize(
    ("written", "zone", "satellites", "read"),
    [
        ("2026:06:01 10:00:00", "-03:30", None, "2026-06-01T10:00:00-03:30"),
        ("2026:06:01 10:00:00", "   :  ", None, "2026-06-01T10:00:00"),
        ("2026:06:01 10:00:00", "+99:00", None, "2026-06-01T10:00:00"),
        ("2026:06:01 10:00:00", None, (4, 29, 55), "2026-06-01T10:00:00+05:30"),
        # The last fix is ten minutes old, so it says nothing of the zone.
        ("2026:06:01 10:00:00", None, (7, 50, 0), "2026-06-01T10:00:00"),
        (None, None, (7, 50, 0), "2026-06-01T07:50:00+00:00"),
        ("0000:00:00 00:00:00", None, None, None),
        ("1970:01:01 00:00:07", None, None, None),
    ],
)
def test_a_time_has_a_zone_only_if_that_is_known(written, zone, satellites, read):
    exif = {Base.DateTimeOriginal: written, Base.OffsetTimeOriginal: zone}
    gps = {GPS.GPSDateStamp: "2026:06:01", GPS.GPSTimeStamp: satellites}
    assert read_capture(exif, gps, "").get("taken_at") == read


@pytest.mark.parametrize(
    "xmp",
    [
        '<r drone-dji:GimbalYawDegree="-90" drone-dji:GimbalPitchDegree="-30.0"/>',
        "<drone:GimbalYawDegree>270</drone:GimbalYawDegree><drone:GimbalPitchDegree>-30</d>",
        '<r drone-parrot:CameraYawDegree="-900/10" drone-parrot:CameraPitchDegree="-30"/>',
        '<drone-skydio:CameraOrientationNED drone-skydio:Yaw="-90" drone-skydio:Pitch="-30"/>',
        "<s:CameraOrientationNED><s:Yaw>-90</s:Yaw><s:Pitch>-30</s:Pitch></s:CameraOrientationNED>",
        "<Camera:Yaw>270</Camera:Yaw><Camera:Pitch>60</Camera:Pitch>",
    ],
    ids=["DJI", "elements", "Parrot", "Skydio", "Skydio elements", "Pix4D"],
)
def test_drones_write_one_view_in_many_ways(xmp):
    assert read_capture({}, {GPS.GPSImgDirection: 5}, xmp) == {"heading_deg": 270, "pitch_deg": -30}


values = st.one_of(
    st.text(max_size=20), st.binary(max_size=8), st.floats(), st.tuples(*[st.floats()] * 3)
)


@given(
    exif=st.dictionaries(st.sampled_from([271, 272, 36867, 36881]), values),
    gps=st.dictionaries(st.sampled_from([1, 2, 3, 4, 5, 6, 7, 17, 29, 31]), values),
    angle=st.text(max_size=8) | st.sampled_from(["nan", "inf", "1/0"]),
)
def test_any_tags_give_plain_json(exif, gps, angle):
    found = read_capture(exif, gps, f'<r d:GimbalYawDegree="{angle}" exif:GPSLatitude="{angle}"/>')
    json.dumps(found, allow_nan=False, ensure_ascii=False).encode()


def test_an_android_video_has_its_place_in_user_data_and_its_time_in_utc(tmp_path):
    def box(name, *parts):
        return struct.pack(">I4s", 8 + sum(map(len, parts)), name) + b"".join(parts)

    times = box(b"mvhd", struct.pack(">5I", 0, 3_863_145_600, 0, 1000, 2500))
    place = box(b"udta", box(b"\xa9xyz", b"\0\x12\x15\xc7-33.5000+151.2500/"))
    (tmp_path / "in").write_bytes(box(b"ftyp", b"mp42") + box(b"moov", times, place))
    movie = quicktime.read_movie(tmp_path / "in")
    assert movie.duration_s == 2.5
    assert movie.capture == {
        "taken_at": "2026-06-01T08:00:00+00:00",
        "latitude": -33.5,
        "longitude": 151.25,
    }


@pytest.mark.parametrize(
    ("model", "written", "pitch"),
    [
        ("XL715", -25, -25),
        ("XL715", 10, 10),
        ("Other", -60, -60),
        ("Other", -3, -93),
        ("XT705", 65, -25),
    ],
)
def test_a_pitch_in_pix4ds_tag_may_count_from_the_horizon(model, written, pitch):
    found = read_capture(
        {Base.Make: "Camera", Base.Model: model}, {}, f'<r Camera:Pitch="{written}"/>'
    )
    assert found["pitch_deg"] == pitch
