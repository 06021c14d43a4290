#include "Launch.h"

#include "motley/Frontend/Languages.h"
#include "motley/Passes/Pipeline.h"
#include "motley/Support/Characters.h"
#include "motley/Support/FileSystem.h"
#include "motley/Support/Rendering.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Path.h>

namespace motley::server::dap {
namespace {

/// It is read before the script starts, so that no read can keep the adapter from its client.
constexpr size_t MaxInputBytes = size_t{256} << 20;
constexpr int64_t DefaultOutputLimit = int64_t{1} << 20;

std::string pathIn(const std::string& folder, const std::string& path) {
  if (path.empty() || llvm::sys::path::is_absolute(path)) return path;
  llvm::SmallString<128> joined(folder);
  llvm::sys::path::append(joined, path);
  return std::string(joined);
}

llvm::Expected<const Language&> languageOf(const LaunchOptions& options) {
  bool isNamed = !options.language.empty();
  if (const Language* language =
          isNamed ? languageNamed(options.language) : languageOfFile(options.program))
    return *language;
  std::string names;
  for (const Language& language : languages())
    names.append(names.empty() ? "" : ", ").append(language.name);
  return llvm::createStringError(
      format("{} {}; set \"language\" to one of {}",
             isNamed ? "there is no language called" : "cannot tell the language of",
             quote(isNamed ? options.language : options.program), names));
}

} // namespace

llvm::Expected<LaunchOptions> LaunchOptions::from(Params& arguments, const Client& client) {
  LaunchOptions options{.program = arguments.get<std::string>("program"),
                        .input = arguments.getOr<std::string>("input"),
                        .cwd = arguments.getOr<std::string>("cwd"),
                        .language = arguments.getOr<std::string>("language"),
                        .args = arguments.getOr<std::vector<std::string>>("args"),
                        .stopOnEntry = arguments.getOr("stopOnEntry", false),
                        .noDebug = arguments.getOr("noDebug", false),
                        .outputLimit = arguments.getOr("outputLimit", DefaultOutputLimit)};
  if (llvm::Error fault = arguments.fault()) return fault;

  options.cwd = client.pathFromClient(options.cwd);
  options.program = pathIn(options.cwd, client.pathFromClient(options.program));
  options.input = pathIn(options.cwd, client.pathFromClient(options.input));
  auto hasNul = [](llvm::StringRef text) { return text.contains('\0'); };
  if (hasNul(options.cwd) || llvm::any_of(options.args, hasNul))
    return llvm::createStringError("\"cwd\" and \"args\" cannot hold a NUL");
  if (options.outputLimit < 0) return llvm::createStringError("\"outputLimit\" cannot be negative");
  return options;
}

llvm::Expected<std::string> readInput(const FileSystem& files, const std::string& path) {
  llvm::ErrorOr<std::string> bytes = files.read(path, MaxInputBytes);
  if (bytes && bytes->size() <= MaxInputBytes) return std::move(*bytes);
  return llvm::createStringError(format("cannot read the input {}: {}", quote(path),
                                        bytes ? format("the limit is {} MiB", MaxInputBytes >> 20)
                                              : bytes.getError().message()));
}

llvm::Error Debuggee::compile(const LaunchOptions& options, Client& client) {
  llvm::Expected<const Language&> language = languageOf(options);
  if (!language) return language.takeError();
  DiagnosticEngine diagnostics;
  const SourceFile* first = sources_.load(options.program, diagnostics);
  std::unique_ptr<Script> script =
      first != nullptr ? language->parse(*first, sources_, diagnostics, nullptr) : nullptr;
  client.print(script ? llvm::StringLiteral("console") : llvm::StringLiteral("stderr"),
               render(diagnostics, sources_, /*withWarnings=*/true, /*inColour=*/false));
  if (first == nullptr) return llvm::createStringError(diagnostics.kept().front().message);
  if (!script)
    return llvm::createStringError("the script has errors, which the debug console shows");

  ir::Module module = script->lower(
      {.analyse = false, .mayGetFlags = !options.args.empty(), .detail = ir::Detail::Scopes});
  for (passes::Leg leg : {passes::Leg::ToPlain, passes::Leg::PlainToInterpreter})
    passes::runPipeline(module, {.optimise = false}, leg);
  machine_.start(std::move(module));

  for (const SourceFile& file : sources_.files()) {
    std::string identity = sources_.fileSystem().identityOf(file.path);
    bool isAsGiven = &file == first && llvm::sys::path::is_absolute(file.path);
    names_[&file] = {identity, isAsGiven ? file.path : identity};
  }
  return llvm::Error::success();
}

std::vector<const SourceFile*> Debuggee::adoptPath(const std::string& path) {
  std::string identity = sources_.fileSystem().identityOf(path);
  std::vector<const SourceFile*> files;
  for (auto& [file, names] : names_) {
    if (names.identity != identity) continue;
    names.path = path;
    files.push_back(file);
  }
  return files;
}

} // namespace motley::server::dap
