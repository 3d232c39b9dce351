"""Reads specimens from a lab's files. Where a file can be read in two ways, it decides by evidence or asks.

| Stage           | Module                    | Gives                                                     |
| --------------- | ------------------------- | --------------------------------------------------------- |
| 1. Split        | `archives`, `splitting`   | Sheets of cells                                           |
| 2. Find tables  | `headers`, `tables`       | Each header, with the rows under it                       |
| 3. Classify     | `classifying`             | Whether a table's rows are specimens or a curve's readings |
| 4. Map columns  | `headings`, `columns`     | Which column holds what                                   |
| 5. Read values  | `results`, `curves`       | A candidate for each specimen, from `rows` and `values`   |
| 6. Gather       | `picking`, `gathering`    | The specimens of one series                               |

`reading` runs the stages in order, and `preview` records what they understood.
"""
