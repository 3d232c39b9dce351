MOST_MEGABYTES = 10
MOST_BYTES = MOST_MEGABYTES * 1024 * 1024
MOST_SPECIMENS = 50_000
MOST_ROWS = MOST_SPECIMENS + 5_000  # That hold anything: titles, repeated headers, summaries and notes too.
LAST_ROW = 2**20  # As in a spreadsheet.
MOST_COLUMNS = 100
HEADER_WITHIN = 200  # Rows that hold anything.
LONGEST_LABEL = 60

TOO_MANY_SPECIMENS = f"The file has more than {MOST_SPECIMENS:,} specimens, which is the limit."
