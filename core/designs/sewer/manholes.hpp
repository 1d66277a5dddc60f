#pragma once

#include <string_view>
#include <vector>

#include "designs/sewer/line.hpp"
#include "designs/sewer/range.hpp"

/// A sewer's manholes as the user lists them.
namespace napor::manholes {

inline constexpr Field name = text(Term{"name"}, 100);
inline constexpr Field chainage = number(Term{"chainage", Quantity::Chainage, "x"}, -1e7, 1e7);
inline constexpr Field ground = number(Term{"groundLevel", Quantity::Level}, -1e4, 1e4);
inline constexpr Field inflow = number(Term{"inflow", Quantity::Flow}, 0, 100);
inline constexpr Field invert = number(Term{"invertLevel", Quantity::Level}, -1e4, 1e4);
inline constexpr Field naturalGround = number(Term{"naturalLevel", Quantity::Level}, -1e4, 1e4);
inline constexpr std::array columns{
    name, chainage.required(), ground.required(), inflow, section::anyPipe.more(), invert.more(), naturalGround.more()};
inline constexpr Field list = napor::list(Term{"manholes"}, columns, 5000).required();

struct Line {
  std::vector<Manhole> manholes;
  /// As given, or else the row's number.
  std::vector<std::string_view> names;
  /// Before the works; empty where it is not given.
  std::vector<std::optional<double>> naturalLevels;
  /// What `manholes` point to.
  std::vector<Sewer> pinned;
};

/// Empty if refused.
std::optional<Line> read(Sheet& sheet, const conduit::Choices& choices);

}  // namespace napor::manholes
