"""Tunnels and their boring machines: the rule set `tbm`, and the state of a drive.

`role_search` joins a machine's `tags`, its frame (`machine`), its `chamber` and the lining's
`rings`, and `writing` puts them into IFC. `drive` stands the machine on one of the `axes`, with the
lining behind it and the `ground` ahead. `drive_child` draws that, or has `drive_file` write it.
"""
