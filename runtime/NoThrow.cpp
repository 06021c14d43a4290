// For executables that hold a part of libstdc++.
#include <cstdlib>

// Standard headers call these when they are misused. The library's own versions throw, and would
// bring all of its exception handling into every executable.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming, cert-*)
namespace std {
void __throw_out_of_range_fmt(const char* /*format*/, ...) { abort(); }
void __throw_length_error(const char* /*message*/) { abort(); }
void __glibcxx_assert_fail(const char* /*file*/, int /*line*/, const char* /*function*/,
                           const char* /*condition*/) noexcept {
  abort();
}
} // namespace std
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming, cert-*)
