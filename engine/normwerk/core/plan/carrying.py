"""What a calculation hands on to other parts of a project, and how it takes in what they hand on."""

from typing import NamedTuple

from normwerk.language.messages import Prose

Template = dict[str, str]  # a member's fields, in which {name} stands for a value


class Gift(NamedTuple):
    """One set of values for each member of the axes that they span. All are keys of the plan."""

    when: str
    values: dict[str, str]


class Caveat(NamedTuple):
    when: str  # a key
    text: Prose
    refuses: bool


class Intake(NamedTuple):
    """The member that takes the place of an entry, for each set of values that has `value`."""

    value: str
    required: tuple[str, ...]  # the entry's fields
    allowed: tuple[str, ...]
    member: Template
    is_once: bool  # equal members from several entries count as one
    is_shared: bool  # other parts may carry the same outlet


class Carrying(NamedTuple):
    label: tuple[str, ...] = ()  # how the table of parts describes it, with {name} for an input
    outlet_field: str = ""  # the field of an entry that picks one of this calculation's outlets
    outlet_axis: str = ""  # a key
    outlets: tuple[str, ...] = ()  # in place of the axis
    gifts: tuple[Gift, ...] = ()
    caveats: tuple[Caveat, ...] = ()
    into: str = ""  # the name of the list that holds the entries
    intakes: tuple[Intake, ...] = ()
    named: tuple[tuple[str, Template], ...] = ()  # lists in which one name is one member, whoever hands it on
    unites: tuple[tuple[str, str], ...] = ()  # fields of those, each with the word that unites with no other

    @property
    def keys(self) -> list[str]:
        gifts = (key for gift in self.gifts for key in (gift.when, *gift.values.values()))
        return [self.outlet_axis, *gifts, *(caveat.when for caveat in self.caveats)]
