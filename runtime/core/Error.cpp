// Finds the place of a run-time error, and shows it as the compiler shows its own.
#include "runtime/core/Error.h"

#include "runtime/Excerpt.h"
#include "runtime/core/Checks.h"
#include "runtime/core/Report.h"
#include "runtime/core/Script.h"
#include "runtime/core/Witness.h"
#include "runtime/io/Format.h"
#include "runtime/io/Output.h"
#include "runtime/io/Utf8.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <utility>

namespace motley::rt {
namespace {

using namespace excerpt;

void* witnessReserve = nullptr;

constexpr size_t MaxQuotedBytes = 60;

struct Place {
  std::string_view fileName;
  int64_t lineNumber;
  std::string_view before; ///< The line up to the place.
  std::string_view after;

  int64_t column() const {
    return std::ssize(before) - std::count_if(before.begin(), before.end(), continuesCodePoint) + 1;
  }
};

std::optional<Place> placeOf(Where where) {
  for (const Source& source : scriptSources()) {
    if (where == 0 || where < source.base || where - source.base > source.size) continue;
    std::string_view text(source.text, source.size);
    std::string_view before = text.substr(0, where - source.base);
    std::string_view after = text.substr(before.size());
    return Place{source.name, std::count(before.begin(), before.end(), '\n') + 1,
                 before.substr(before.rfind('\n') + 1), after.substr(0, after.find('\n'))};
  }
  return std::nullopt;
}

/// At most `size` bytes from the front, without cutting a code point in two.
std::string_view frontOf(std::string_view text, size_t size) {
  if (size >= text.size()) return text;
  for (size_t step = 1; step < MaxUtf8Length && size > 0 && continuesCodePoint(text[size]); ++step)
    --size;
  return text.substr(0, size);
}

/// Adds a part of a line whose text began at column `margin`.
void addSource(Report& report, std::string_view text, size_t margin) {
  for (size_t tab = 0; (tab = text.find('\t')) != std::string_view::npos;) {
    report.add({text.substr(0, tab)});
    report.addSpaces(TabStop - (report.width() - margin) % TabStop);
    text.remove_prefix(tab + 1);
  }
  report.add({text});
}

void addExcerpt(Report& report, Place place) {
  IntegerText number(place.lineNumber);
  report.addSpaces(LineNumberWidth - std::min(LineNumberWidth, number.view().size()));
  report.add({number.view()});
  size_t gutter = report.width();
  report.add({" | "});
  size_t margin = report.width();

  if (place.before.size() + place.after.size() > WindowSize && place.before.size() > WindowLead) {
    place.before.remove_prefix(frontOf(place.before, place.before.size() - WindowLead).size());
    report.add({Ellipsis});
  }
  addSource(report, place.before, margin);
  size_t caret = report.width();
  std::string_view shown = frontOf(place.after, WindowSize - place.before.size());
  addSource(report, shown, margin);
  if (shown.size() < place.after.size()) report.add({Ellipsis});
  report.endLine();

  report.addSpaces(gutter);
  report.add({" | "});
  report.addSpaces(caret - margin);
  report.add({"^"});
  report.endLine();
}

void addHeadline(Report& report, std::optional<Place> place, std::string_view label,
                 Message message) {
  if (place)
    report.add({place->fileName, ":", IntegerText(place->lineNumber).view(), ":",
                IntegerText(place->column()).view()});
  else
    report.add({scriptName()});
  report.add({": ", label, ": "});
  report.add(message);
  report.endLine();
}

void show(std::optional<Place> place, std::string_view label, Message message) {
  Report report;
  addHeadline(report, place, label, message);
  if (place) addExcerpt(report, *place);
}

[[noreturn]] void failAt(Where where, std::string_view label, Message message) {
  // If memory has run out, the witness may fail in turn. The first error says all.
  static bool isExplaining = false;
  if (!isExplaining) {
    flushBeforeFailing();
    if (witness != nullptr) witness->beforeError(message);
    show(placeOf(where), label, message);
    isExplaining = true;
    if (witness != nullptr && where != 0) witness->afterError(where);
  }
  isExplaining = false;
  endScript(Status::Failure);
}

/// Removes and gives the text before the next {}, and leaves `value` to follow it if there is one.
std::string_view takeUpToSlot(std::string_view& text, std::string_view& value) {
  constexpr std::string_view Slot = "{}";
  std::string_view front = text.substr(0, text.find(Slot));
  if (front.size() == text.size()) value = {};
  text.remove_prefix(std::min(text.size(), front.size() + Slot.size()));
  return front;
}

} // namespace

void fail(Where where, Message message) { failAt(where, "runtime error", message); }

void failToRun(Message message) { failAt(0, "error", message); }

void reportFault(Message message) { show(std::nullopt, "error", message); }

void note(Where where, Message message) {
  flushAll();
  addNote(where, message, /*showsLine=*/false);
}

void addNote(Where where, Message message, bool showsLine) {
  if (showsLine) return show(placeOf(where), "note", message);
  Report report;
  addHeadline(report, placeOf(where), "note", message);
}

void reserveMemoryForWitness() { witnessReserve = std::malloc(size_t{16} << 20); }

void failForMemory(Where where) {
  std::free(std::exchange(witnessReserve, nullptr));
  fail(where, {"out of memory"});
}

std::string_view quoted(std::string_view input) {
  static std::array<char, MaxQuotedBytes + Ellipsis.size() + 2> storage;
  std::string_view shown = frontOf(input, MaxQuotedBytes);
  char* end = storage.data();
  for (std::string_view piece : Message{"\"", shown, shown == input ? "" : Ellipsis, "\""})
    end = std::copy(piece.begin(), piece.end(), end);
  return {storage.data(), end};
}

extern "C" void motley_core_fail(Text message, Where where) { fail(where, {bytesOf(message)}); }

extern "C" void motley_core_fail_interrupted(Where where) { fail(where, {"interrupted"}); }

extern "C" void motley_list_fail_position(I64 position, I64 length, Text message, Where where) {
  IntegerText positionText(position);
  IntegerText lengthText(length);
  std::string_view first = positionText.view();
  std::string_view second = lengthText.view();
  std::string_view rest = bytesOf(message);
  std::string_view start = takeUpToSlot(rest, first);
  std::string_view middle = takeUpToSlot(rest, second);
  fail(where, {start, first, middle, second, rest});
}

} // namespace motley::rt
