"""One run of `ottoman translate`: documents in, one format out, and what there is to report."""

import sys
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, TextIO, TypeVar

from dilacar_py.cli.batch import Batch
from dilacar_py.cli.common import document_at, label, report
from dilacar_py.cli.corrections import with_fixes
from dilacar_py.cli.notices import Notices
from dilacar_py.cli.workers import Workers
from dilacar_py.cli.writers import LAYOUTS, writer
from dilacar_py.errors import OttomanError
from dilacar_py.formats.document import Document, Place
from dilacar_py.styles.output import Output

if TYPE_CHECKING:
    from dilacar_py.passage.corrections.placing import Placing

T = TypeVar("T")


class Conversion(Batch):
    def __init__(
        self,
        workers: Workers,
        format_name: str,
        encoding: str | None,
        flow: bool | None,
        placing: "Placing | None" = None,
        *,
        visual_order: bool = False,
    ) -> None:
        """Unless `flow` says otherwise, only the lines of an OCR document run on."""
        # Excel needs the BOM to know UTF-8; a program at the end of a pipe does not want it.
        super().__init__("utf-8-sig" if format_name == "tsv" else "utf-8")
        self._flow = flow
        self._placing = placing
        self._visual_order = visual_order
        self._advised_flow = flow is not None
        self._workers = workers
        self._format = format_name
        self._encoding = encoding

    def _write(self, inputs: list[Path], out: TextIO) -> None:
        if self._format in LAYOUTS:
            with document_at(inputs[0], self._encoding) as document:
                out.write(self._written_back(document, inputs[0]))
            return
        if self._format == "docx":
            out.buffer.write(self._word_document(inputs))
            return
        if self._format == "html":
            out.write(self._review_page(inputs))
            return
        several = len(inputs) > 1
        row, with_words, head = writer(self._format, flow=bool(self._flow))
        for path in inputs:
            with self._one_of(inputs), document_at(path, self._encoding) as document:
                out.write(head)
                head = ""
                for rows in self._rows(document, path, several, row, with_words):
                    out.write("".join(rows))
                    if out is sys.stdout:
                        out.flush()
        out.write(head)

    def _review_page(self, inputs: list[Path]) -> str:
        from dilacar_py.cli.review import Review, with_place

        review = Review(self._workers, self._placing)
        for path in inputs:
            with self._one_of(inputs), document_at(path, self._encoding) as document:
                lines = chain.from_iterable(self._rows(document, path, False, with_place, True))
                review.add(path, list(lines), flow=self._flows(document))
        return review.page(inputs, self._output)

    def _word_document(self, inputs: list[Path]) -> bytes:
        """One Word document is written back; anything else makes a new one."""
        from dilacar_py.formats.docx import plain, rewrite

        marks = self._workers.pipeline.settings.marks
        body: list[str] = []
        for path in inputs:
            with self._one_of(inputs), document_at(path, self._encoding) as document:
                if document.word_file and len(inputs) == 1 and not self._visual_order:
                    outputs = self._rows(document, path, False, _as_it_is, marks)
                    return rewrite.rewritten(document.word_file, chain.from_iterable(outputs))
                if document.word_file:
                    advice = "; -o FOLDER keeps its formatting" * (not self._visual_order)
                    report(f"{label(path)}: only its text is kept{advice}")
                rows = chain.from_iterable(self._rows(document, path, False, plain.row, marks))
                body += plain.paragraphs(rows, flow=self._flows(document))
        return plain.document(body)

    def _flows(self, document: Document) -> bool:
        return document.printed if self._flow is None else self._flow

    def _written_back(self, document: Document, path: Path) -> str:
        layout = document.layout
        if layout is None or layout.format != self._format:
            found = LAYOUTS[layout.format] if layout else "not"
            wanted = f"--format {self._format} writes {LAYOUTS[self._format]} input back"
            raise OttomanError(f"{wanted}, and this is {found}")
        outputs = (
            output
            for rows in self._rows(document, path, False, _as_it_is, False)
            for output in rows
        )
        read = self._workers.pipeline.read
        return layout.write(outputs, lambda text: read(text).text, visual_order=self._visual_order)

    def _rows(
        self,
        document: Document,
        path: Path,
        named: bool,
        row: Callable[[Place, Output], T],
        with_words: bool,
    ) -> Iterator[list[T]]:
        notices, name = Notices(self._workers.pipeline.parser), label(path)
        flow = self._flows(document)

        def places() -> Iterator[Place]:
            source = document.lines
            if self._visual_order:
                from dilacar_py.formats.visual import turned

                source = map(turned, source)
            lines, fixes = with_fixes(source, self._placing, name)
            for number, line in enumerate(lines, 1):
                notices.add(number, line.text)
                yield Place(number, line, name if named else None, next(fixes))

        for done in self._workers.map(places(), row, with_words=with_words, flow=flow):
            self.guesses += done.guesses
            for number, written, read in done.repairs:
                report(f"{name}:{number}: repaired {written} to {read}")
            yield done.rows
        if notices.printed.likely and not (flow or self._advised_flow):
            self._advised_flow = True
            report(f"{name}: these look like printed lines; --flow reads on across their ends")
        self.unread |= notices.unread
        for warning in notices.warnings(turned=self._visual_order):
            report(f"{name}: warning: {warning}")


def _as_it_is(_: Place, output: Output) -> Output:
    return output
