#pragma once

#include <vector>

#include "methods/coolant/fields.hpp"
#include "methods/line/fields.hpp"
#include "methods/maker/maker.hpp"
#include "methods/pipework/single_pipe.hpp"
#include "methods/throttle/terms.hpp"

namespace napor::pipework {

inline constexpr Field range = choice(Term{"range"}, rangeIds).byDefault("steel-ordinary");
inline constexpr Field largeResistances = flag(Term{"largeResistances"});
inline constexpr Field vented = flag(Term{"vented"});
inline constexpr Field laidLevel = flag(Term{"laidLevel"});

inline constexpr auto methodIds = std::to_array<std::string_view>({"specific-losses", "resistances"});
inline constexpr Field method = choice(Term{"method"}, methodIds).byDefault("specific-losses");

inline constexpr auto fittingIds = idsOf(heatingFittings);
inline constexpr Field fitting = choice(Term{"fitting"}, fittingIds).required();
inline constexpr std::array fittingColumns{fitting, line::fittingCount};
inline constexpr Field fittings = list(Term{"fittings"}, fittingColumns, 200);
inline constexpr std::array valveColumns{throttle::kv.required(), line::fittingCount};
inline constexpr Field valves = list(Term{"valves"}, valveColumns, 200);

/// One wall of each size, by bore: the series asked for, else the thickest. Threaded steel goes on in welded sizes.
/// Empty if refused.
std::vector<Pipe> readPipesOf(Sheet& sheet, std::string_view rangeId);

/// The maker's catalogue by bore if there is one, else the range. Empty if refused.
std::vector<Pipe> readRange(Sheet& sheet);

/// Of two inputs that state one limit the stricter is read, and the other is left unused.
Limits readLimits(Sheet& sheet);

/// Empty if refused.
std::optional<Input> read(Sheet& sheet, bool sizing);

}  // namespace napor::pipework
