from apps.calculations.items.check import CheckItem
from apps.calculations.items.layout import LayoutItem

ITEM_TYPES = (CheckItem, LayoutItem)
