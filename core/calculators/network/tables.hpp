#pragma once

#include "calculators/network/layout.hpp"
#include "designs/network/load_cases.hpp"

/// A solved network, case by case, node by node and link by link.
namespace napor::network {

namespace column {
inline constexpr Term regime = Term{"regime"}.as(Type::Choice);
inline constexpr Term pressureInFire{"pressureInFire", Quantity::Pressure};
inline constexpr Term pressureInEmergency{"pressureInEmergency", Quantity::Pressure};
inline constexpr Term nodeKind = Term{"nodeKind"}.as(Type::Choice);
inline constexpr Term secondDn{"secondDn", Quantity::Count};
inline constexpr Term secondLength{"secondLength", Quantity::Length};
inline constexpr Term flowInFire{"flowInFire", Quantity::Flow};
inline constexpr Term flowInEmergency{"flowInEmergency", Quantity::Flow};
inline constexpr Term status = Term{"status"}.as(Type::Choice);
}  // namespace column

inline constexpr auto caseColumns =
    terms(column::regime, totalDemand, dictatingNode.maybe(), freeHead.maybe(), neededHead.maybe(), greatestVelocity);
/// A node with no supply has no head and no pressure. A source's demand is negative.
inline constexpr auto nodeColumns =
    terms(layout::id, layout::elevation, layout::demand, layout::head.maybe(), common::pressure.maybe(),
          column::pressureInFire.maybe(), column::pressureInEmergency.maybe(), column::nodeKind, layout::x.maybe(),
          layout::y.maybe());
inline constexpr auto linkColumns =
    terms(layout::id, layout::from, layout::to, common::flow, common::velocity.maybe(), line::headLoss.maybe(),
          section::bore.maybe(), economy::dn.maybe(), column::secondDn.maybe(), column::secondLength.maybe(),
          column::flowInFire.maybe(), column::flowInEmergency.maybe(), layout::linkKind, column::status,
          section::pipe.maybe(), maker::article.maybe());
inline constexpr auto shortColumns = terms(column::regime, layout::id, freeHead, requiredHead);
inline constexpr TableSpec caseTable{Term{"regimes"}, caseColumns};
inline constexpr TableSpec nodeTable{Term{"nodes"}, nodeColumns};
inline constexpr TableSpec linkTable{Term{"links"}, linkColumns};
inline constexpr TableSpec shortTable{Term{"shortNodes"}, shortColumns};
inline constexpr std::array tables{caseTable, nodeTable, linkTable, shortTable};

/// `sizes` is empty unless the pipes were sized, and `products` unless there is a maker's catalogue.
void fillTables(Sheet& sheet, const Network& network, const LoadCases& cases, std::span<const StandardSize> sizes,
                std::span<const Pipe> products);

}  // namespace napor::network
