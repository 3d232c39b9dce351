"""Reads specimens from a lab's file: bytes, to rows of cells, to columns with units, to specimens."""

from apps.datasets.reader.limits import MOST_BYTES, MOST_MEGABYTES, MOST_SPECIMENS
from apps.datasets.reader.options import Options
from apps.datasets.reader.problems import FileError
from apps.datasets.reader.specimens import LabFile, read_lab_file

__all__ = ["MOST_BYTES", "MOST_MEGABYTES", "MOST_SPECIMENS", "FileError", "LabFile", "Options", "read_lab_file"]
