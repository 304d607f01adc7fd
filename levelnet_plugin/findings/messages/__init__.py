"""The one table of messages, by key.

A key is a finding's code, which is public, and perhaps a dot and a variant, which is not. Entries that no
finding uses by itself are phrases, from which other messages are put together.
"""

from . import books, corrections, field_files, monitoring, network, planning, precision, sights, tables

_PARTS = (field_files, books, tables, network, corrections, precision, planning, monitoring, sights)
MESSAGES = {key: message for part in _PARTS for key, message in part.MESSAGES.items()}
