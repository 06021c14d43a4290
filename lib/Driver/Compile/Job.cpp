// Decides when a script is compiled.
#include "Job.h"

#include "Console.h"

namespace motley::driver {

std::unique_ptr<Script> Job::readAndParse() {
  const SourceFile* file = read();
  return file != nullptr ? parse(*file) : nullptr;
}

llvm::Expected<std::string> Job::compile(std::unique_ptr<Script> script) {
  return stages_.compile(stages_.lower(std::move(script), invocation_.mayGetFlags()));
}

std::optional<std::string> Job::compileOrRecall() {
  const SourceFile* file = read();
  if (file == nullptr) return std::nullopt;

  std::optional<CacheEntry> entry;
  if (std::optional<CompiledScript> cached = recall(entry))
    return heed(cached->warnings, invocation_) ? std::optional(std::move(cached->object))
                                               : std::nullopt;
  std::unique_ptr<Script> script = parse(*file);
  return script ? remember(entry, compile(std::move(script)), warningsOf(diagnostics_, sources_))
                : std::nullopt;
}

std::optional<std::string> Job::compileOrRecallUnit(ir::Module unit, std::string_view name) {
  std::optional<CacheEntry> entry;
  if (std::optional<CompiledScript> cached = recall(entry, name)) return std::move(cached->object);
  return remember(entry, stages_.compile(std::move(unit), passes::Leg::PlainToBackEnd), {});
}

std::optional<CompiledScript> Job::recall(std::optional<CacheEntry>& entry, std::string_view unit) {
  return clock_.quietly("reading the cache", [&] {
    if (!invocation_.noCache)
      entry = CacheEntry::locate(sources_, *input_.language, invocation_, unit);
    return entry ? entry->load() : std::nullopt;
  });
}

std::optional<std::string> Job::remember(const std::optional<CacheEntry>& entry,
                                         llvm::Expected<std::string> object, Warnings warnings) {
  if (!object) return orReport(std::move(object));
  CompiledScript compiled{std::move(*object), std::move(warnings)};
  if (entry) clock_.quietly("writing the cache", [&] { entry->store(compiled, sources_); });
  return std::move(compiled.object);
}

const SourceFile* Job::read() {
  const SourceFile* file = stages_.read(input_, diagnostics_);
  if (file == nullptr) printErrors(diagnostics_, sources_, invocation_);
  return file;
}

std::unique_ptr<Script> Job::parse(const SourceFile& file) {
  std::unique_ptr<Script> script = stages_.parse(*input_.language, file, diagnostics_);
  if (!script) printErrors(diagnostics_, sources_, invocation_);
  return script && heed(warningsOf(diagnostics_, sources_), invocation_) ? std::move(script)
                                                                         : nullptr;
}

} // namespace motley::driver
