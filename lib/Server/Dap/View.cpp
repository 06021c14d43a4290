#include "View.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <algorithm>

namespace motley::server::dap {
namespace {

/// Each item takes kilobytes. A client that asks for more gets so many calls, or a list in ranges.
constexpr int64_t LargestPage = 1000;

llvm::Error negativePage() {
  return llvm::createStringError("a page cannot have a negative start or size");
}

} // namespace

Reply View::stackTrace(Params& arguments) {
  auto start = arguments.getOr<int64_t>("startFrame");
  auto levels = arguments.getOr<int64_t>("levels");
  if (llvm::Error fault = arguments.fault()) return fault;
  if (start < 0 || levels < 0) return negativePage();

  int64_t total = std::ssize(debugger_.calls());
  int64_t end = start + std::min({levels == 0 ? total : levels, LargestPage, total - start});
  json::Array frames;
  for (int64_t index = start; index < end; ++index) frames.push_back(describeCall(index));
  return json::Object{{"stackFrames", std::move(frames)}, {"totalFrames", total}};
}

json::Object View::describeCall(size_t index) {
  const Call& call = debugger_.calls()[index];
  const inspect::Inspector& inspector = debuggee_.inspector();
  std::string_view name = inspector.nameOf(call.activation);
  const ir::Function& function = call.activation.frame->function();
  SourcePlace place =
      debuggee_.sources().placeOf(call.range.begin ? call.range.begin : function.loc);
  json::Object frame{{"id", static_cast<int64_t>(index + 1)},
                     {"name", escapeControls(name.empty() ? "(script)" : name)},
                     {"source", client_.sourceForClient(debuggee_.pathOf(*place.file))},
                     {"line", client_.lineForClient(place.line)},
                     {"column", client_.columnForClient(place)}};
  if (!call.range.end) return frame;
  SourcePlace end = debuggee_.sources().placeOf(call.range.end);
  frame["endLine"] = client_.lineForClient(end.line);
  frame["endColumn"] = client_.columnForClient(end);
  return frame;
}

llvm::Expected<const View::Call&> View::callWithId(int64_t id) {
  if (id < 1 || id > std::ssize(debugger_.calls()))
    return llvm::createStringError(format("there is no frame {}", id));
  return debugger_.calls()[id - 1];
}

std::vector<inspect::Variable> View::localsOf(const Call& call) {
  if (call.statement == nullptr) return {};
  return debugger_.variables().locals(*call.activation.frame, *call.statement);
}

Reply View::scopes(Params& arguments) {
  auto frameId = arguments.get<int64_t>("frameId");
  if (llvm::Error fault = arguments.fault()) return fault;
  llvm::Expected<const Call&> call = callWithId(frameId);
  if (!call) return call.takeError();

  json::Array scopes;
  auto add = [&](std::string name, Parent parent) -> json::Object& {
    scopes.push_back(withChildren(json::Object{{"name", std::move(name)}, {"expensive", false}},
                                  std::move(parent)));
    return *scopes.back().getAsObject();
  };
  const ir::Legend& legend = *debuggee_.inspector().legend();
  inspect::Variables& variables = debugger_.variables();
  if (!legend.globals || (call->statement != nullptr && call->statement->scope))
    add("Locals", parentOf(localsOf(*call)))["presentationHint"] = "locals";
  if (legend.globals) add(legend.globalsTitle, parentOf(variables.globals()));
  if (legend.table)
    add(legend.table->title,
        {.childAt = [&](int64_t position) { return variables.entryAt(position); },
         .end = variables.entryCount()});
  return json::Object{{"scopes", std::move(scopes)}};
}

Reply View::variables(Params& arguments) {
  auto reference = arguments.get<int64_t>("variablesReference");
  auto start = arguments.getOr<int64_t>("start");
  auto count = arguments.getOr<int64_t>("count");
  auto filter = arguments.getOr<std::string>("filter");
  if (llvm::Error fault = arguments.fault()) return fault;
  if (start < 0 || count < 0) return negativePage();
  if (reference < 1 || reference > std::ssize(parents_))
    return llvm::createStringError(format("there is no variablesReference {}", reference));

  Parent page = parents_[reference - 1];
  page.begin += std::min(start, page.end - page.begin);
  if (count > 0) page.end = page.begin + std::min(count, page.end - page.begin);
  if (filter == (page.isIndexed ? "named" : "indexed")) page.end = page.begin;
  if (page.end - page.begin > LargestPage) return json::Object{{"variables", splitUp(page)}};

  json::Array children;
  for (int64_t position = page.begin; position < page.end; ++position) {
    inspect::Variable variable = page.childAt(position);
    json::Object child = describeValue(variable, "value");
    child["name"] = textOf(variable.name);
    if (!page.isIndexed) child["evaluateName"] = textOf(variable.name);
    children.push_back(std::move(child));
  }
  return json::Object{{"variables", std::move(children)}};
}

json::Array View::splitUp(const Parent& parent) {
  int64_t size = LargestPage;
  while (parent.end - parent.begin > size * LargestPage) size *= LargestPage;
  json::Array ranges;
  for (int64_t begin = parent.begin; begin < parent.end; begin += size) {
    int64_t end = std::min(begin + size, parent.end);
    ranges.push_back(
        withChildren(json::Object{{"name", format("[{}..{}]", begin, end - 1)}, {"value", ""}},
                     {parent.childAt, begin, end, parent.isIndexed}));
  }
  return ranges;
}

llvm::Expected<std::optional<json::Object>> View::evaluate(const std::string& name,
                                                           int64_t frameId) {
  llvm::Expected<const Call&> call = callWithId(frameId);
  if (!call) return call.takeError();
  const inspect::Variables& variables = debugger_.variables();
  std::optional<inspect::Variable> found = variables.find(localsOf(*call), name);
  if (!found) found = variables.find(variables.globals(), name);
  if (!found) found = variables.findEntry(name);
  if (!found) return std::nullopt;
  return describeValue(*found, "result");
}

json::Object View::describeValue(const inspect::Variable& variable, llvm::StringLiteral valueKey) {
  json::Object object{{valueKey, textOf(variable.value)}, {"variablesReference", 0}};
  if (variable.contents.count == 0) return object;
  return withChildren(std::move(object),
                      {.childAt = std::bind_front(inspect::elementAt, variable.contents),
                       .end = variable.contents.count});
}

View::Parent View::parentOf(std::vector<inspect::Variable> variables) {
  // Each page copies its parent.
  auto shared = std::make_shared<std::vector<inspect::Variable>>(std::move(variables));
  return {.childAt = [shared](int64_t position) { return (*shared)[position]; },
          .end = std::ssize(*shared),
          .isIndexed = false};
}

json::Object View::withChildren(json::Object object, Parent parent) {
  object[parent.isIndexed ? "indexedVariables" : "namedVariables"] = parent.end - parent.begin;
  parents_.push_back(std::move(parent));
  object["variablesReference"] = std::ssize(parents_);
  return object;
}

} // namespace motley::server::dap
