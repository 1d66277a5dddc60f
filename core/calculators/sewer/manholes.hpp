#pragma once

#include <vector>

#include "calculators/sewer/range.hpp"
#include "designs/sewer/line.hpp"

/// A sewer's manholes as the user lists them.
namespace napor::sewer {

inline constexpr Field manholeName = text(Term{"name"}, 100);
inline constexpr Field chainage = number(Term{"chainage", Quantity::Chainage, "x"}, -1e7, 1e7);
inline constexpr Field groundLevel = number(Term{"groundLevel", Quantity::Level}, -1e4, 1e4);
inline constexpr Field inflow = number(Term{"inflow", Quantity::Flow}, 0, 100).usually(1e-7, 10);
inline constexpr Field invertLevel = number(Term{"invertLevel", Quantity::Level}, -1e4, 1e4);
inline constexpr Field naturalLevel = number(Term{"naturalLevel", Quantity::Level}, -1e4, 1e4);
inline constexpr std::array manholeFields{
    manholeName,        chainage.required(), groundLevel.required(), inflow, section::anyPipe.more(),
    invertLevel.more(), naturalLevel.more()};
inline constexpr Field manholeList = list(Term{"manholes"}, manholeFields, 5000).required();

/// One with no name takes its row's number. The pipes that they pin are added to `sewers`, and point into it, so it
/// must not grow afterwards. `products` are a maker's, if any. Empty if refused.
std::vector<Manhole> readManholes(Sheet& sheet, const conduit::Options& options, std::span<const Pipe> products,
                                  std::vector<conduit::Sewer>& sewers);

}  // namespace napor::sewer
