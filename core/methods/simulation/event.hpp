#pragma once

#include "methods/hammer/simulated.hpp"
#include "methods/pump/fields.hpp"
#include "methods/simulation/profile.hpp"
#include "methods/valve/fields.hpp"

/// What happens on a simulated line, and the steady state that it starts from.
namespace napor::event {

/// In the order of `transient::Event`.
inline constexpr auto kindIds =
    std::to_array<std::string_view>({"none", "valve-closure", "valve-opening", "pump-trip", "pump-start"});
inline constexpr auto lawIds =
    join(std::to_array<std::string_view>({"linear", "pump-curve", "two-stage"}), valve::kindIds);

inline constexpr Field kind = choice(Term{"event"}, kindIds).required();
inline constexpr Field flowLaw = choice(Term{"flowLaw"}, lawIds).byDefault("linear");
inline constexpr Field firstStageShare =
    number(Term{"firstStageShare", Quantity::Share}, 0.01, 0.99).byDefault(0.2).when("flowLaw", "two-stage");
inline constexpr Field firstStageClosure =
    number(Term{"firstStageClosure", Quantity::Share}, 0.01, 0.99).byDefault(0.8).when("flowLaw", "two-stage");
inline constexpr Field outletHead = number(Term{"outletHead", Quantity::Head}, -1e4, 1e5);
inline constexpr Field suctionHead = number(Term{"suctionHead", Quantity::Head, "H_suction"}, -1e4, 1e5);
inline constexpr Field pumpInertia =
    number(Term{"pumpInertia", Quantity::Inertia, "J"}, 0, 1e5).when("flowLaw", "pump-curve");
inline constexpr Field pumpSpeed =
    number(Term{"pumpSpeed", Quantity::Rotation, "n"}, 1, 500).when("flowLaw", "pump-curve");

inline constexpr std::array fields{
    kind,
    common::flow,
    simulated::reservoirHead.required(),
    flowLaw,
    simulated::eventTime,
    firstStageShare,
    firstStageClosure,
    valve::kind.when("flowLaw", "two-stage"),
    valve::curve.when("flowLaw", "custom two-stage"),
    pump::curve.when("flowLaw", "pump-curve"),
    pumpInertia,
    pumpSpeed,
    pump::efficiency.when("flowLaw", "pump-curve").more(),
    suctionHead.more(),
    outletHead.more(),
};

inline constexpr Term steadyHead{"deviceSteadyHead", Quantity::Head, "H_steady"};
inline constexpr Term joukowskyHead{"joukowskyHead", Quantity::Head, "h_direct"};

/// Completes a line that has its profile and its liquid. Returns false if refused.
bool read(Sheet& sheet, std::span<const profile::Section> sections, transient::Pipeline& line);

/// The head on the suction side of the pump.
double readSuction(Sheet& sheet, const transient::Pipeline& line);

}  // namespace napor::event
