"""What an estimate of the precision finds."""

from ..message import DOUBT, FAULT, WARNING, Message

MESSAGES = {
    "ready.precision": Message(
        "The precision of one run is {own}.",
        advice="Give the output lines to any algorithm, with SIGMA_FIELD = vc_sigma.",
    ),
    "ready.shared_precision": Message(
        "A run's own error is {own}, and the runs of a section share another {shared}.",
        advice="Give the output lines to any algorithm, with SIGMA_FIELD = vc_sigma.",
    ),
    "ready.groups": Message(
        "The precision is estimated for {count} groups.",
        advice="Give the output lines to any algorithm, with SIGMA_FIELD = vc_sigma.",
    ),
    "blunder.in_estimate": Message(
        "Blunder of about {size} mm in {lines}.",
        grade=FAULT,
        advice="Mend or exclude the line, and estimate again.",
        headline="Do not use this estimate: a blunder is still in use, and passes for imprecision.",
    ),
    "control.in_estimate": Message(
        "The given height of {id} is off by about {size} mm: the leveling disagrees with it.",
        grade=FAULT,
        advice="Look up the control height. Correct it, or give that benchmark the role new.",
        headline="Do not use this estimate: a blunder is still in use, and passes for imprecision.",
    ),
    "lower_order": Message(
        "The misfit of {size} mm in {name} does not fit the estimate.",
        grade=DOUBT,
        advice="If those lines are of a lower order, give them a group of their own with GROUP_FIELD. "
        "Otherwise run Detect outliers on the output, with SIGMA_FIELD = vc_sigma.",
        headline="Check before use: some lines do not fit the estimate, and may hold blunders.",
    ),
    "optimistic.no_shared_term": Message(
        "The loops close {factor:.2g} times worse than the runs agree, and no term allows for that.",
        grade=DOUBT,
        advice="Add the shared term to TERMS, or leave TERMS empty. It needs the lines' lengths.",
        headline="Check before use: the heights are less precise than stated, for the loops close worse than "
        "the runs agree.",
    ),
    "precision.few_loops": Message(
        "The estimate rests almost wholly on repeated runs. With so few loops, an error that the runs "
        "share would not show, and the heights may be worse than their σ.",
        grade=WARNING,
    ),
    "term.no_setups": Message(
        "The term “{term}” cannot be fitted, because the lines have no number of setups."
    ),
    "term.no_lengths": Message("The term “{term}” cannot be fitted, because the lines have no length."),
    "term.some_setups": Message(
        "The term “{term}” cannot be fitted, because the setups are missing on {lines}."
    ),
    "term.some_lengths": Message(
        "The term “{term}” cannot be fitted, because the length is missing on {lines}."
    ),
    "term.unseen": Message(
        "The term “{term}” cannot be fitted, because it shows only with both repeated runs and loops."
    ),
    "term.best": Message("The term “{term}” is taken: no other describes a run's own error clearly better."),
    "term.shared": Message(
        "The term “{term}” is taken: the loops close worse than the runs agree. Chance would give "
        "that {seldom}."
    ),
    "term.better": Message(
        "The term “{term}” is taken: it improves the fit. Chance would give that {seldom}."
    ),
    "term.weak": Message(
        "The term “{term}” is left out: the evidence for it is weak. Chance would give as much {seldom}."
    ),
    "term.useless": Message("The term “{term}” is left out: it adds nothing to the fit."),
    "term.very_seldom": Message("in fewer than 1 of 1,000 surveys"),
    "term.seldom": Message("in {percent:.2g} % of surveys"),
    "term.inseparable": Message(
        "The data cannot separate the term “{term}” from the others: different mixtures fit equally "
        "well. It is left out, and the others take its share.",
        grade=WARNING,
    ),
    "term.all_zero": Message(
        "The term “{term}” goes to zero, and a run is left with no error of its own but its rounding. "
        "Check that no run is a copy of another.",
        grade=DOUBT,
    ),
    "term.zero": Message(
        "The term “{term}” goes to zero. The data allow up to {high:.2g} {unit}.", grade=WARNING
    ),
    "term.unproven": Message(
        "The data do not show that the term “{term}” is needed: its interval reaches zero.", grade=WARNING
    ),
    "term.borrowed": Message(
        "The term “{term}” rests on too few loops, so it takes the whole network's value.",
        grade=WARNING,
    ),
    "term.no_loop": Message(
        "The term “{term}” cannot be estimated: only loops show it, and there is none.", grade=WARNING
    ),
    "term.of_group": Message("Group {group}: {text}", grade=WARNING),
    "group.borrowed": Message(
        "The group {groups} has too few loops and repeated runs, so it takes the precision of the whole "
        "network.",
        "The groups {groups} have too few loops and repeated runs, so they take the precision of the whole "
        "network.",
        grade=WARNING,
        advice="Join small groups, close more loops, or repeat more sections.",
    ),
    "group.weak": Message(
        "The group {groups} has too few loops and repeated runs for a firm estimate. Go by its 95 % "
        "intervals.",
        "The groups {groups} have too few loops and repeated runs for a firm estimate. Go by their 95 % "
        "intervals.",
        grade=WARNING,
        advice="Join small groups, close more loops, or repeat more sections.",
    ),
    "precision.too_few": Message(
        "The network has too few loops and repeated runs for a firm estimate. Go by the 95 % intervals.",
        grade=DOUBT,
        advice="Close more loops, or repeat more sections.",
        headline="Check before use: the estimate rests on too few loops and repeated runs.",
    ),
}
