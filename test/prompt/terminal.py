# RUN: %python %s %motley
"""The prompt as a person sees it: its keys, and what it does to the terminal."""

import os
import resource
import signal
import subprocess
import sys
import termios

from harness.fixture import PATIENCE, await_sleep, main
from harness.prompt import (BACKSPACE, CTRL_A, CTRL_C, CTRL_D, CTRL_R, CTRL_Z, DELETE, LEFT, PROMPT,
                            UP, AtPrompt)

# Job control, as in a shell that leaves the terminal's modes alone. Enter resumes a stopped job.
SHELL = """
import os, signal, sys
job = os.fork()
if job == 0:
    os.setpgid(0, 0)
    signal.pthread_sigmask(signal.SIG_SETMASK, [signal.SIGTTOU])
    os.tcsetpgrp(0, os.getpid())
    signal.pthread_sigmask(signal.SIG_SETMASK, [])
    os.execv(sys.argv[1], sys.argv[1:])
signal.signal(signal.SIGTTOU, signal.SIG_IGN)
while os.WIFSTOPPED(status := os.waitpid(job, os.WUNTRACED)[1]):
    os.tcsetpgrp(0, os.getpid())
    input("stopped")
    os.tcsetpgrp(0, job)
    os.kill(job, signal.SIGCONT)
sys.exit(status != 0)
"""


class Terminal(AtPrompt):
    def test_exit_ends_it_and_an_error_does_not_count(self) -> None:
        self.open()
        self.assertIn("FluentC", self.banner)
        self.type("Tell me nothing.\r")
        self.assertIn("<entry 1>:1:9: error:", self.wait_for(PROMPT))
        self.type("exit\r")
        self.expect_end()

    def test_other_ways_to_ask_for_help_or_to_leave_get_a_hint(self) -> None:
        self.open()
        self.enter("Let exit code be 1. How to helper: Tell me 1. How to quit game: Tell me 2.")
        for words in ["help", "quit", "Exit", "exit.", "exit()", " Quit. "]:
            self.type(words + "\r")
            self.assertIn("To leave, type exit with no full stop", self.wait_for(PROMPT))
        self.enter('How to help: Tell me 6 * 7.')
        self.enter("help.", "42")

    def test_ctrl_d_ends_it(self) -> None:
        self.open()
        self.type(CTRL_D)
        self.expect_end()

    def test_an_unfinished_entry_has_its_own_prompt(self) -> None:
        self.open()
        self.type("Tell me 6 *\r")
        self.wait_for("\n... ")
        self.enter("\t7.", "42")

    def test_editing(self) -> None:
        self.open()
        self.enter(f"me 1 + 3.{LEFT}{BACKSPACE}4{CTRL_A}xTell {CTRL_A}{DELETE}", "5")
        self.enter(f'Tell me "größé{BACKSPACE}e€".', "größe€")

    def test_history(self) -> None:
        self.open()
        self.enter("Let n be 1.")
        self.enter("Let n be n * 2. Tell me n.", "2")
        self.enter(UP, "4")
        self.enter("Tell me -n.", "-4")
        self.enter(UP + UP, "8")
        self.type(f"{CTRL_R}me -\r")
        self.wait_for("\n-8\n")

    def test_completion(self) -> None:
        self.open()
        self.enter("Let the tax rate be 20. Let the total be 3. Let größe be 4. Let grün be 5.")
        self.enter("How to know the answer: 42!")
        self.complete("Tel", "l me ")
        self.complete("the ta", "x rate")
        self.complete(" * the to", "tal")
        self.enter(".", "60")
        self.complete("Tell me (the an", "swer")
        self.complete(")+grö", "ße")
        self.enter(".", "46")
        # These two names part in the middle of a character's bytes.
        self.complete("Tell me g", "r")
        self.enter("ün.", "5")

    def test_completion_lists_the_choices(self) -> None:
        self.open()
        self.enter("Let the tax rate be 20. Let the total be 3.")
        self.type("Tell me th\t\t")
        self.wait_for("\n  the tax rate\n  the total\n")
        self.wait_for("> Tell me the t")
        self.complete("o", "tal")
        self.enter(".", "3")

    def test_a_pasted_tab_is_text(self) -> None:
        self.open()
        self.enter('Tell me Give me the length of "x; Te\t\ty".', "8")
        self.enter("\tLet total be 1. Let t be 2.")
        self.enter("Let to\tbe 3. Tell me to\t+\tt.", "5")

    def test_a_tab_in_a_string_is_text(self) -> None:
        self.open()
        self.type('Tell me "a\r')
        self.wait_for("\n... ")
        self.complete("Te", "\x1b[9G")  # The cursor goes to the tab stop.
        self.enter('b".', "a Te\tb")

    def test_home_and_end_of_any_terminal(self) -> None:
        self.open()
        for home, end in [("[H", "[F"), ("OH", "OF"), ("[1~", "[4~"), ("[7~", "[8~")]:
            self.enter(f"ell me 3\x1b{home}T\x1b{end}.", "3")

    def test_a_key_without_a_meaning_types_nothing(self) -> None:
        self.open()
        for key in ["[5~", "[6~", "[2~", "[15~", "[3;5~", "[1;2A", "[27;5;13~", "[13;2u", "[Z",
                    "OP", "O2P", "[[A", "[11^", "[200~", "\x1b[5~"]:
            self.enter(f'Tell me "a\x1b{key}b".', "ab")

    def test_an_arrow_ends_a_search(self) -> None:
        self.open()
        self.enter("Tell me 42.", "42")
        self.type(f"{CTRL_R}42{LEFT}\r")
        self.wait_for("\n42\n")

    def test_editrc_can_bind_a_key(self) -> None:
        self.write(".editrc", 'bind "\\e[5~" ed-move-to-beg\n')
        self.open()
        self.enter("ell me 3.\x1b[5~T", "3")

    def test_a_byte_that_is_not_utf8_takes_no_other_with_it(self) -> None:
        self.open()
        os.write(self.terminal, b'Tell me "caf\xe9s \xe9\xc3\xa9 \x80\xff!\xf0\x9f')
        self.enter('".', "cafs é !")

    def test_names_with_combining_marks(self) -> None:
        self.open()
        self.enter("Let संख्या be 3. Tell me संख्या + 4.", "7")

    def test_a_fatal_signal_restores_the_terminal(self) -> None:
        for fatal in [signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGUSR1,
                      signal.SIGALRM, signal.SIGRTMIN]:
            with self.subTest(fatal):
                self.open()
                self.enter("Tell me 6 * 7.", "42")
                self.assertFalse(self.is_cooked())
                resource.prlimit(self.process.pid, resource.RLIMIT_CORE, (0, 0))
                self.process.send_signal(fatal)
                self.assertEqual(self.process.wait(PATIENCE), -fatal)
                self.assertTrue(self.is_cooked())

    def test_ctrl_z_restores_the_terminal_until_it_goes_on(self) -> None:
        self.open(sys.executable, "-c", SHELL)
        for _ in range(2):
            self.type("Tell me 2")
            self.wait_for("Tell me 2")
            self.type(CTRL_Z)
            self.wait_for("stopped")
            self.assertTrue(self.is_cooked())
            self.type("\r")
            self.wait_for("> Tell me 2")
            self.enter(f".{LEFT} + 3", "5")
        self.type(CTRL_D)
        self.expect_end()

    def test_ctrl_c_discards_the_entry_being_typed(self) -> None:
        self.open()
        self.type("Tell me 1;\rTell me 2")
        self.wait_for("... Tell me 2")
        await_sleep(self.process)
        self.type(CTRL_C)
        self.wait_for(PROMPT)
        self.enter("Tell me 3.", "3")

    def test_ctrl_c_stops_a_running_entry(self) -> None:
        self.open()
        self.enter("How to spread with n: If n > 0, spread n - 1; spread n - 1.")
        for count, endless in enumerate([
                "While 1 = 1... Let spin be 1.", "Do... Let spin be 1. ...Until 1 = 2.",
                "spread 500.", 'Let kept be Ask me for a string "?".']):
            self.type(f"Let kept be {count}. Tell me 111 * 3. {endless}\r")
            self.wait_for("333")
            if "Ask" in endless:
                await_sleep(self.process)
            self.type(CTRL_C)
            self.assertIn("runtime error: interrupted", self.wait_for(PROMPT))
            self.enter("Tell me kept.", str(count))

    def test_ctrl_d_ends_only_the_entry_that_asks(self) -> None:
        self.open()
        self.type('Tell me Ask me for a number "n".\r')
        self.wait_for("(Number) >")
        self.type(CTRL_D)
        self.assertIn("runtime error", self.wait_for(PROMPT))
        self.type('Tell me 2 * Ask me for a number "n".\r')
        self.wait_for("(Number) >")
        self.enter("21", "42")

    def ask(self, entry: str = 'Tell me "<" + (Ask me for a string "a" + "b") + ">".') -> None:
        self.type(entry + "\r")
        self.wait_for("\nab\n>")

    def test_an_answer_can_be_edited(self) -> None:
        self.open()
        self.ask()
        self.enter(f"röd{LEFT}{BACKSPACE}é{CTRL_A}xF{CTRL_A}{DELETE}", "<Fréd>")
        self.type('Tell me 2 * Ask me for a number "n".\r')
        self.wait_for("(Number) >")
        self.type("x\r")
        self.wait_for("Please enter a number.\nn\n(Number) >")
        self.enter(f"1{LEFT}2", "42")

    def test_an_answer_is_only_text(self) -> None:
        self.open()
        self.ask()
        self.complete("Te", "\x1b[9G")
        self.enter("", "<Te\t>")
        for answer in ["", "exit", "x" * 5000]:
            self.ask()
            self.type(answer + "\r")
            self.wait_for(f"<{answer}>{PROMPT}")

    def test_answers_and_entries_do_not_share_a_history(self) -> None:
        self.open()
        self.ask()
        self.enter(f"{UP}secret", "<secret>")
        self.ask(UP)
        self.enter(UP, "<>")

    def test_a_fatal_signal_at_a_question_restores_the_terminal(self) -> None:
        self.open()
        self.ask()
        self.assertFalse(self.is_cooked())
        self.process.terminate()
        self.assertEqual(self.process.wait(PATIENCE), -signal.SIGTERM)
        self.assertTrue(self.is_cooked())

    def test_ctrl_z_at_a_question(self) -> None:
        self.open(sys.executable, "-c", SHELL)
        self.ask()
        self.type("b")
        self.wait_for("b")
        self.type(CTRL_Z)
        self.wait_for("stopped")
        self.assertTrue(self.is_cooked())
        self.type("\r")
        self.wait_for(">b")
        self.enter(f"{LEFT}a", "<ab>")

    def test_ctrl_c_still_stops_an_entry_that_has_had_its_answer(self) -> None:
        self.open()
        self.ask('Let s be Ask me for a string "ab". Tell me s + s. While 1 = 1... Let s be 1.')
        self.type("go\r")
        self.wait_for("gogo")
        self.type(CTRL_C)
        self.assertIn("runtime error: interrupted", self.wait_for(PROMPT))

    def test_a_paste_may_hold_answers_and_further_entries(self) -> None:
        self.open()
        self.type('Let n be Ask me for a number "n".\r21\rTell me n * 2.\r')
        self.wait_for("\n42\n")
        self.wait_for("> ")
        self.type('Let n be Ask me for a number "n".\n32\nTell me n * 2.\n')
        self.wait_for("\n64\n")

    def test_warnings_are_shown(self) -> None:
        self.open()
        self.type("Tell me 1\rIs this a comment?\r")
        self.assertIn("warning:", self.wait_for(PROMPT))

    def test_it_goes_on_after_being_resized_and_suspended(self) -> None:
        self.open()
        self.type("Tell me 2")
        self.wait_for("Tell me 2")
        await_sleep(self.process)
        termios.tcsetwinsize(self.device, (30, 100))
        await_sleep(self.process)
        # A shell that takes the terminal back puts it in its own mode.
        modes = termios.tcgetattr(self.device)
        modes[3] |= termios.ECHO | termios.ICANON
        termios.tcsetattr(self.device, termios.TCSANOW, modes)
        self.process.send_signal(signal.SIGCONT)
        self.wait_for("> Tell me 2")
        self.enter(f".{LEFT} + 3", "5")

    def test_redirected_output_holds_only_what_entries_print(self) -> None:
        self.open(stdout=subprocess.PIPE)
        self.enter("How to know twice with n: 2 * n!")
        self.enter("twice 4.")
        self.enter('Tell me twice Ask me for a number "n".\r21')
        self.type(CTRL_D)
        self.assertEqual(self.process.communicate(timeout=PATIENCE)[0], "n\n(Number) >42\n")


main()
