// An editor at the other end of standard input and output.
#pragma once

#include "motley/Server/Messages.h"

namespace motley::driver {

class Connection final : public server::Channel {
public:
  using Message = llvm::Expected<llvm::json::Value>;

  void send(std::string_view message) override;
  std::optional<Message> receive() override;
  bool poll() override;

private:
  void readMore();

  server::MessageReader reader_;
  std::optional<Message> polled_;
  bool isClosed_ = false;
};

} // namespace motley::driver
