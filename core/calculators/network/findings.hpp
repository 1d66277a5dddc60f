#pragma once

#include "calculators/network/regimes.hpp"

/// What a solved network reports: its dictating node, the head that it needs, its tables and its grade line.
namespace napor::findings {

inline constexpr Term totalDemand{"totalDemand", Quantity::Flow};
inline constexpr Term dictatingNode = Term{"dictatingNode"}.as(Type::Text);
inline constexpr Term freeHead{"freeHead", Quantity::Head, "h"};
inline constexpr Term neededHead{"neededHead", Quantity::Head, "H_needed"};
inline constexpr Term towerHeight{"towerHeight", Quantity::Head, "h_tower"};
inline constexpr Term pumpHead{"pumpHead", Quantity::Head, "H_pump"};
inline constexpr Term greatestVelocity{"greatestVelocity", Quantity::Velocity, "v"};
inline constexpr Term iterations{"iterations", Quantity::Count};
inline constexpr Term exportedInp = Term{"exportedInp"}.as(Type::Text).onlyFor(Audience::Programs);
inline constexpr auto outputs =
    terms(dictatingNode.maybe(), freeHead.maybe(), totalDemand, neededHead.maybe(), towerHeight.maybe(),
          pumpHead.maybe(), greatestVelocity, iterations, exportedInp.maybe());

inline constexpr auto regimeColumns = terms(Term{"regime"}.as(Type::Choice), totalDemand, dictatingNode.maybe(),
                                            freeHead.maybe(), neededHead.maybe(), greatestVelocity);
/// A node with no supply has no head and no pressure. A source's demand is negative.
inline constexpr auto nodeColumns =
    terms(layout::id, layout::elevation, layout::demand, layout::head.maybe(), common::pressure.maybe(),
          Term{"pressureInFire", Quantity::Pressure}.maybe(), Term{"pressureInEmergency", Quantity::Pressure}.maybe(),
          Term{"nodeKind"}.as(Type::Choice), layout::x.maybe(), layout::y.maybe());
inline constexpr auto linkColumns =
    terms(layout::id, layout::from, layout::to, common::flow, common::velocity.maybe(), line::headLoss.maybe(),
          section::bore.maybe(), economy::dn.maybe(), Term{"secondDn", Quantity::Count}.maybe(),
          Term{"secondLength", Quantity::Length}.maybe(), Term{"flowInFire", Quantity::Flow}.maybe(),
          Term{"flowInEmergency", Quantity::Flow}.maybe(), layout::linkKind, Term{"status"}.as(Type::Choice));
inline constexpr std::array tables{TableSpec{Term{"regimes"}, regimeColumns}, TableSpec{Term{"nodes"}, nodeColumns},
                                   TableSpec{Term{"links"}, linkColumns}};
inline constexpr Term chainage{"chainage", Quantity::Length};
inline constexpr auto series = terms(chainage, layout::head, layout::elevation);

/// The one reservoir or tank, where raising it would raise every head alike.
std::optional<std::size_t> soleSource(const network::Network& network);

/// `sizes` is empty unless the pipes were sized.
void show(Sheet& sheet, const network::Network& network, const regimes::All& all, std::span<const StandardSize> sizes);

/// From `end` up the greatest inflow at each node, as far as a source.
void traceGradeLine(Sheet& sheet, const network::Network& network, const network::Solution& solution, std::size_t end);

}  // namespace napor::findings
