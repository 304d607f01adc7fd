"""What a job finds, as data. It is put into words last, from one table of messages."""

from .finding import Finding, Fix, Notebook, Phrase
from .message import Grade
from .place import Place
from .verdict import Verdict

__all__ = ["Finding", "Fix", "Grade", "Notebook", "Phrase", "Place", "Verdict"]
