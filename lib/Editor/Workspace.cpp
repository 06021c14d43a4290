#include "motley/Editor/Workspace.h"

namespace motley::editor {

std::string Workspace::open(const std::string& path, const Language& language, std::string text) {
  std::string identity = OpenFiles(stored_).identityOf(path);
  documents_.erase(identity);
  documents_.try_emplace(identity, path, language, std::move(text));
  analyseReadersOf(identity);
  return identity;
}

void Workspace::change(const std::string& identity, std::span<const Change> changes) {
  documents_.at(identity).change(changes);
  analyseReadersOf(identity);
}

void Workspace::close(const std::string& identity) {
  documents_.erase(identity);
  analyseReadersOf(identity);
}

void Workspace::noteStoredChange(const std::string& path) {
  std::string identity = OpenFiles(stored_).identityOf(path);
  if (!documents_.contains(identity)) analyseReadersOf(identity);
}

void Workspace::rereadIncludedFiles() {
  OpenFiles current = files();
  for (auto& [_, document] : documents_)
    if (document.analysis().sources().files().size() > 1) document.analyse(current);
  findScripts();
}

OpenFiles Workspace::files() const {
  OpenFiles files(stored_);
  for (const auto& [_, document] : documents_) files.put(document.path(), document.text());
  return files;
}

void Workspace::analyseReadersOf(const std::string& identity) {
  OpenFiles current = files();
  for (auto& [own, document] : documents_)
    if (own == identity || document.analysis().dependsOn(identity)) document.analyse(current);
  findScripts();
}

const Document* Workspace::documentWith(const std::string& identity) const {
  auto found = documents_.find(identity);
  return found != documents_.end() ? &found->second : nullptr;
}

void Workspace::findScripts() {
  llvm::StringSet<> included;
  for (const auto& [own, document] : documents_) {
    const Analysis& analysis = document.analysis();
    for (const SourceFile& file : analysis.sources().files()) {
      // Files that include each other, by mistake, are each a script.
      const Document* other = documentWith(analysis.identityOf(file));
      if (other != nullptr && other != &document && !other->analysis().dependsOn(own))
        included.insert(analysis.identityOf(file));
    }
  }
  scripts_.clear();
  for (const auto& [identity, document] : documents_)
    if (!included.contains(identity)) scripts_.push_back(&document.analysis());
}

std::optional<View> Workspace::viewOf(const std::string& identity) const {
  for (const Analysis* script : scripts_)
    if (const SourceFile* file = script->fileWith(identity)) return View{script, file};
  return std::nullopt;
}

} // namespace motley::editor
