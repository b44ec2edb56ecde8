"""Has ncurses draw at random on a 24x80 pty, and prints what it sent and believes, as JSON.

Usage: TERM=name python3 draw.py SEED CHECKPOINTS [plain]
"""

import curses
import json
import os
import random
import sys
import termios
import threading
import tty

ROWS, COLUMNS = 24, 80
CHECKPOINT_MARK = b"\xff\xfecheckpoint\xfe\xff"
ATTRIBUTES = {
    "standout": ("smso", curses.A_STANDOUT),
    "underline": ("smul", curses.A_UNDERLINE),
    "reverse": ("rev", curses.A_REVERSE),
    "blink": ("blink", curses.A_BLINK),
    "dim": ("dim", curses.A_DIM),
    "bold": ("bold", curses.A_BOLD),
    "blank": ("invis", curses.A_INVIS),
}
# What terminfo(5) says the letters of acsc look like.
GRAPHICS = dict(zip("jklmnqtuvwxfg`yz{|}.+", "┘┐┌└┼─├┤┴┬│°±◆≤≥π≠£↓→"))


def has(capability):
    return bool(curses.tigetstr(capability))


class Artist:
    def __init__(self, window, seed, is_plain):
        self.window = window
        self.random = random.Random(seed)
        hazeltine = curses.tigetflag("hz") > 0
        self.alphabet = [chr(code) for code in range(0x20, 0x7E if hazeltine else 0x7F)]
        # ncurses does not keep track of attributes that take up a cell.
        self.is_plain = is_plain = is_plain or curses.tigetnum("xmc") > 0
        self.attributes = [] if is_plain else [bit for cap, bit in ATTRIBUTES.values() if has(cap)]
        pairs = (curses.tigetstr("acsc") or b"").decode("latin1")
        self.graphics = [] if is_plain else [letter for letter in pairs[::2] if letter in GRAPHICS]
        inserts = has("ich1") or has("ich") or has("smir")
        self.reaches_corner = curses.tigetflag("am") <= 0 or has("rmam") or inserts
        self.scrolls_down = any(map(has, ["ri", "rin", "il", "il1"]))

    def near_edges(self, size):
        return self.random.choice([0, size - 1, *(self.random.randrange(size) for _ in range(4))])

    def move(self):
        self.window.move(self.near_edges(ROWS), self.near_edges(COLUMNS))

    def pen(self):
        if not self.attributes or self.random.random() < 0.6:
            return 0
        bits = self.random.choice(self.attributes) | self.random.choice(self.attributes)
        return curses.A_STANDOUT if bits & curses.A_STANDOUT else bits

    def words(self, longest):
        return "".join(self.random.choices(self.alphabet, k=self.random.randint(1, longest)))

    def write(self):
        self.window.addstr(self.words(100), self.pen())

    def fill(self):
        for row in range(ROWS):
            self.window.addstr(row, 0, self.words(COLUMNS - 1))

    def rule(self):
        graphic = self.graphics and ord(self.random.choice(self.graphics)) | curses.A_ALTCHARSET
        draw = self.random.choice([self.window.hline, self.window.vline])
        draw((graphic or ord("-")) | self.pen(), self.random.randint(1, 30))

    def insert_characters(self):
        self.window.insstr(self.words(6), self.pen())

    def delete_characters(self):
        for _ in range(self.random.randint(1, 6)):
            self.window.delch()

    def shift_lines(self):
        self.window.insdelln(self.random.choice([-3, -1, 1, 3]))

    def scroll(self):
        top, bottom = self.random.choice([(0, ROWS - 1), sorted(self.random.sample(range(ROWS), 2))])
        self.window.move(top, 0)
        self.window.setscrreg(top, bottom)
        self.window.scroll(self.random.choice([-2, -1, 1, 2]))
        self.window.setscrreg(0, ROWS - 1)

    def clear(self):
        self.random.choice([self.window.clear, self.window.erase, self.window.clrtobot])()
        self.write()

    def spare_corner(self, index):
        """ncurses cannot write the last cell of some terminals, nor erase what it scrolls there."""
        self.window.delch(ROWS - 1, COLUMNS - 1)
        if self.scrolls_down and index % 5 != 4:
            self.window.vline(0, COLUMNS - 1, " ", ROWS)
            if index % 5 == 0:
                self.window.clearok(True)

    def draw(self, index):
        edits = [self.insert_characters, self.delete_characters, self.shift_lines, self.scroll]
        strokes = [self.write, self.rule, self.window.clrtoeol, *edits] * 4 + [self.fill, self.clear]
        for stroke in [self.fill] if index == 0 else self.random.choices(strokes, k=self.random.randint(1, 3)):
            self.move()
            stroke()
        if not self.reaches_corner:
            self.spare_corner(index)
        self.move()
        self.window.refresh()

    def belief(self):
        row, column = self.window.getyx()
        cells = [[self.window.inch(y, x) for x in range(COLUMNS)] for y in range(ROWS)]
        self.window.move(row, column)
        attributes = {
            y * COLUMNS + x: [name for name, (_, bit) in ATTRIBUTES.items() if cell & bit]
            for y, line in enumerate(cells)
            for x, cell in enumerate(line)
            if cell & ~(curses.A_CHARTEXT | curses.A_ALTCHARSET)
        }
        return {
            "rows": ["".join(map(glyph, line)) for line in cells],
            "attributes": None if self.is_plain else attributes,
            "cursor": {"row": row, "column": column},
        }


def glyph(cell):
    letter = chr(cell & curses.A_CHARTEXT)
    return GRAPHICS[letter] if cell & curses.A_ALTCHARSET else letter


def attach_pty():
    """Makes a raw 9600-baud pty the standard input and output, and returns its far end."""
    master, slave = os.openpty()
    tty.setraw(slave)
    modes = termios.tcgetattr(slave)
    modes[tty.ISPEED] = modes[tty.OSPEED] = termios.B9600
    termios.tcsetattr(slave, termios.TCSANOW, modes)
    os.dup2(slave, 0)
    os.dup2(slave, 1)
    return master


def main(seed, count, is_plain):
    report = os.fdopen(os.dup(1), "w")
    master = attach_pty()
    output = bytearray()

    def collect():
        while output.count(CHECKPOINT_MARK) < count:
            output.extend(os.read(master, 65536))

    reader = threading.Thread(target=collect, daemon=True)
    reader.start()
    os.environ.update(LINES=str(ROWS), COLUMNS=str(COLUMNS))
    window = curses.initscr()
    curses.typeahead(-1)
    window.idlok(True)
    window.idcok(True)
    window.scrollok(True)
    artist = Artist(window, seed, is_plain)
    beliefs = []
    for index in range(count):
        artist.draw(index)
        os.write(1, CHECKPOINT_MARK)
        beliefs.append(artist.belief())
    reader.join()
    pieces = output.split(CHECKPOINT_MARK)
    report.write(json.dumps([{"hex": piece.hex(), **belief} for piece, belief in zip(pieces, beliefs)]))
    report.flush()


main(int(sys.argv[1]), int(sys.argv[2]), "plain" in sys.argv[3:])
