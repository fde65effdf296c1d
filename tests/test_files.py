import errno
import io

import pytest

from mpsgen import files

LARGE = 2**19


def test_pieces_written_behind_arrive_in_order():
    pieces = [bytes([number]) * size for number, size in enumerate([3, LARGE, LARGE, 1, LARGE, 0, 2, LARGE])]
    stream = io.BytesIO()
    with files.writing_behind(stream) as write:
        for piece in pieces:
            write(piece)
    assert stream.getvalue() == b"".join(pieces)


def test_a_full_disk_under_the_last_piece_is_not_lost():
    class Full(io.BytesIO):
        def write(self, data):
            if data:
                raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(OSError, match="No space"), files.writing_behind(Full()) as write:
        write(bytes(LARGE))
