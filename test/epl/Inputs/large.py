"""Writes an EPL script of a given kind and size: large.py KIND SIZE"""

import sys


def name(index):
    return "v" + "".join(chr(ord("k") + int(digit)) for digit in str(index))


def nested(size):
    return f"To run:\n  When true, {'when true, ' * (size - 1)}print {size}."


def tries(size):
    lines = [f"{' ' * depth} Attempt to:\n{' ' * depth}  Add 1 at the end of L."
             for depth in range(size)]
    return "\n".join(["To run:\n Let L be a list of whole numbers.", *lines,
                      f"{' ' * size} Throw an error because it is deep.\n Print the length of L."])


def sentences(size):
    body = "    Add 1 to the element of L at 0.\n" * size
    return f"To run:\n  Let L be the list from 0 to 1.\n  Attempt to:\n{body}  Print L."


def references(size):
    """Its recursion reaches every way in which so many references can overlap."""
    names = [name(index) for index in range(size)]
    title = " and ".join(f"a reference to a whole number ({each})" for each in names)
    orders = [names[1:] + names[:1], names[1::-1] + names[2:], names[:1] * 2 + names[2:]]
    calls = "".join(f"  Mix {' and '.join(order)}.\n" for order in orders)
    return (f"To mix {title}:\n  Add 1 to {names[0]}.\n  When true, exit.\n{calls}To run:\n"
            f"  Let {', '.join(names[:-1])}, and {names[-1]} be 0.\n"
            f"  Mix {' and '.join(names)}.\n  Print {names[0]}.")


print(globals()[sys.argv[1]](int(sys.argv[2])))
