"""A question that is asked again and again is answered by straight-line code, recorded from its earlier answers.

The code checks every decision that the recorded answer made. Where one goes another way, or anything is refused,
the ordinary evaluator answers, so a replay has no refusals of its own. Lists and searches are not recorded.
"""
