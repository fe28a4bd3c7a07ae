from .line_lists import LineList
from .projects import IssuedRevision, Item, Project

__all__ = ["IssuedRevision", "Item", "LineList", "Project"]
