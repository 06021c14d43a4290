// The requests that look at a script while it is stopped.
#pragma once

#include "Launch.h"
#include "motley/Inspect/Debugger.h"

#include <deque>

namespace motley::server::dap {

/// It lasts for one stop, as do the numbers by which it refers to calls and variables.
class View {
public:
  View(const Client& client, const Debuggee& debuggee, inspect::Debugger& debugger)
      : client_(client), debuggee_(debuggee), debugger_(debugger) {}

  Reply stackTrace(Params& arguments);
  Reply scopes(Params& arguments);
  Reply variables(Params& arguments);
  /// Gives nothing if there is no variable of that name.
  llvm::Expected<std::optional<json::Object>> evaluate(const std::string& name, int64_t frameId);

private:
  using Call = inspect::Debugger::Call;

  /// What a `variablesReference` stands for: the children from `begin` up to `end`.
  struct Parent {
    std::function<inspect::Variable(int64_t position)> childAt;
    int64_t begin = 0;
    int64_t end = 0;
    bool isIndexed = true;
  };

  llvm::Expected<const Call&> callWithId(int64_t id);
  std::vector<inspect::Variable> localsOf(const Call& call);
  json::Object describeCall(size_t index);
  json::Object describeValue(const inspect::Variable& variable, llvm::StringLiteral valueKey);
  json::Array splitUp(const Parent& parent);
  static Parent parentOf(std::vector<inspect::Variable> variables);
  /// Gives the object the parent's reference, and the number of its children.
  json::Object withChildren(json::Object object, Parent parent);

  const Client& client_;
  const Debuggee& debuggee_;
  inspect::Debugger& debugger_;
  std::deque<Parent> parents_;
};

} // namespace motley::server::dap
