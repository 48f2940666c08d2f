"""The method of Navas and Vergara-Hermosilla (2020): SIRU, and the cases that go unreported."""

from episur.analyses.follow_ups import declare_method
from episur.analyses.follow_ups.siru.settings import SiruFollowUpSettings

ANALYSIS = declare_method(
    "siru", "estimate unreported cases with SIRU", SiruFollowUpSettings, "SiruFollowUp"
)
