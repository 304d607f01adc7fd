"""Level books: tables of staff readings, in text or spreadsheets. ``reading.py`` is the order of work.

1. ``text`` splits a text into cells. ``headers``, ``blocks`` and ``columns`` make ``pages`` of those.
2. ``values``, ``names`` and ``sums`` make ``entries`` of the rows, and ``layout`` brings them to one form.
3. ``setups`` chains those into runs; ``reduction``, ``lengths`` and ``arithmetic`` compute and check them.

Where a step must guess, ``guesses`` reads the book the other way too.
"""
