"""Files that go in and out: tables as people save them, and zips of them. No Django here."""
