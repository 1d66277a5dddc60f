#pragma once

#include "designs/network/terms.hpp"
#include "methods/economy/fields.hpp"
#include "methods/line/fields.hpp"
#include "methods/section/section.hpp"
#include "solvers/network/model.hpp"

/// A network as the user gives it: two tables, or an EPANET file.
namespace napor::layout {

inline constexpr Field id = text(Term{"id"}, 200);
inline constexpr Field from = text(Term{"from"}, 200);
inline constexpr Field to = text(Term{"to"}, 200);
inline constexpr Field elevation = number(Term{"elevation", Quantity::Length}, -1e4, 1e4);
inline constexpr Field demand = number(Term{"demand", Quantity::Flow}, -1000, 1000);
inline constexpr Field head = number(Term{"head", Quantity::Head}, -1e4, 2e4);
inline constexpr Field requiredHead = number(network::requiredHead, 0, 1e4);
inline constexpr Field emitter = number(Term{"emitterFlow", Quantity::Flow}, 0, 10);
inline constexpr Field x = number(Term{"x"}, -1e9, 1e9);
inline constexpr Field y = number(Term{"y"}, -1e9, 1e9);
inline constexpr std::array nodeColumns{id.required(),       elevation,      demand,   head,
                                        requiredHead.more(), emitter.more(), x.more(), y.more()};
inline constexpr Field nodes = list(Term{"nodes"}, nodeColumns, network::mostLinks);

/// A table has no place for a GPV's or a PCV's curve.
inline constexpr Field linkKind =
    choice(Term{"linkKind"}, {network::linkKindIds.data(), network::linkKindIds.size() - 2});
inline constexpr Field zeta = number(line::localLossSum, 0, 1e6);
inline constexpr Field servedShare = number(Term{"servedShare", Quantity::Share}, 0, 10);
inline constexpr Field setFlow = number(Term{"setFlow", Quantity::Flow}, 1e-6, 1000);
inline constexpr Field setHead = number(Term{"setHead", Quantity::Head}, 0, 1e4);
inline constexpr Field closed{Term{"closed"}.as(Type::Boolean)};
inline constexpr Field manningN = number(Term{"manningN", Quantity::Number, "n"}, 0.005, 0.04);
inline constexpr std::array pipeColumns{
    id.more(),      from.required(),      to.required(),          common::length,
    section::bore,  section::pipe.more(), line::roughness.more(), line::hazenWilliamsC.more(),
    zeta.more(),    servedShare.more(),   linkKind.more(),        setFlow.more(),
    setHead.more(), closed.more()};
inline constexpr Field pipes = list(Term{"pipes"}, pipeColumns, network::mostLinks);

inline constexpr Field inp = text(Term{"inp"}, 50e6);
inline constexpr auto lawIds = join(line::lawIds, std::to_array<std::string_view>({"swamee-jain", "chezy-manning"}));
inline constexpr Field frictionLaw = line::frictionLaw.among(lawIds);
inline constexpr Field distributedFlow = number(network::distributedFlow, 0, 1000);

inline constexpr std::array frictionFields{frictionLaw.more(),
                                           line::roughness.more(),
                                           line::hazenWilliamsC.more(),
                                           manningN.more(),
                                           common::coldWaterTemperature.more(),
                                           line::kinematicViscosity.more()};

inline constexpr Field pathTo = text(Term{"pathTo"}, 200);

/// With `sized`, pipes need no bore. `leftOut` is given the warnings of what a file asks in vain. Empty if refused.
std::optional<network::Network> read(Sheet& sheet, bool sized, std::vector<std::string_view>* leftOut = nullptr);

/// The node or link that a field names. Empty if it is not given, or is refused.
template <class Items>
std::optional<std::size_t> readIndex(Sheet& sheet, const Field& field, const Items& items, std::string_view unknown) {
  if (!sheet.has(field)) return std::nullopt;
  const auto* item = findById(items, sheet.word(field));
  if (item == nullptr) return sheet.refuse(field, unknown, {{"text", sheet.word(field)}});
  return static_cast<std::size_t>(item - items.data());
}

}  // namespace napor::layout
