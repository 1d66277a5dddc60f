#pragma once

#include <string_view>

namespace napor {

/// How far a figure can be trusted. The last two are shown to the user as assumptions.
enum class Standing {
  Printed,           // read in the document itself, or plain mechanics
  TranscribedTwice,  // two public transcriptions of the standard agree
  TranscribedOnce,
  Unconfirmed,
  Ours,
};

/// Where a formula or a figure comes from.
struct Source {
  std::string_view reference;
  Standing standing = Standing::Printed;

  constexpr Source() = default;
  constexpr Source(const char* clause, Standing trust = Standing::Printed) : reference(clause), standing(trust) {}

  [[nodiscard]] constexpr bool assumed() const { return standing >= Standing::Unconfirmed; }
};

inline constexpr Source ourChoice{"Napor", Standing::Ours};
/// Marks a `Datum` that the user gave, which needs no line of working.
inline constexpr Source typedIn{"typed"};
inline constexpr Source makersData{"catalogue"};
inline constexpr Source geometry{"geometry"};
inline constexpr Source mechanics{"mechanics"};

/// A figure in SI together with its origin.
struct Datum {
  double value = 0;
  Source source;
};

}  // namespace napor
