#pragma once

#include "calculators/network/surge_fields.hpp"
#include "calculators/network/tables.hpp"
#include "designs/network_surge/path.hpp"

/// A simulated network, node by node and link by link, and what there is to draw of it.
namespace napor::network_surge {

inline constexpr Term maxTime{"maxHeadTime", Quantity::Time};
inline constexpr Term minTime{"minHeadTime", Quantity::Time};

/// A dry node has none of the figures. A link has them if it is a pipe, and neither shut nor dry.
inline constexpr auto envelopeColumns = terms(
    simulation::maxHead.maybe(), simulation::minHead.maybe(), surge::maxPressure.maybe(), surge::minPressure.maybe(),
    surge::allowedPressure.maybe(), common::utilisation.maybe(), common::passed.maybe());
inline constexpr auto nodeColumns =
    join(terms(layout::id, layout::elevation, layout::head.maybe()), envelopeColumns,
         terms(maxTime.maybe(), minTime.maybe(), network::column::nodeKind, layout::x.maybe(), layout::y.maybe()));
inline constexpr auto linkColumns =
    join(terms(layout::id, layout::from, layout::to, common::flow), envelopeColumns,
         terms(wave::waveSpeed.maybe(), simulation::reaches.maybe(), layout::linkKind, network::column::status));
inline constexpr auto deviceColumns =
    terms(at, protection, simulation::maxAirVolume.maybe(), simulation::vesselVolume.up().maybe(),
          simulation::vesselSize.maybe(), simulation::precharge.maybe(), simulation::maxTankLevel.up().maybe(),
          simulation::minTankLevel.maybe(), simulation::passedVolume.maybe(), simulation::airPocket.maybe(),
          simulation::airSlam.maybe(), simulation::airLeft.maybe());
inline constexpr auto checkValveColumns =
    terms(layout::id, simulation::deceleration.maybe(), simulation::checkValveSlam.maybe());
inline constexpr auto pathColumns = terms(layout::id, simulation::chainage);

inline constexpr TableSpec nodeTable{Term{"nodes"}, nodeColumns};
inline constexpr TableSpec linkTable{Term{"links"}, linkColumns};
inline constexpr TableSpec deviceTable{Term{"protections"}, deviceColumns};
inline constexpr TableSpec checkValveTable{Term{"checkValves"}, checkValveColumns};
inline constexpr TableSpec pathTable{Term{"path"}.onlyFor(Audience::Programs), pathColumns};
inline constexpr std::array tables{nodeTable, linkTable, deviceTable, checkValveTable, pathTable};

/// Along the path; at the first event and at `probeNode`; and frame after frame, the head at each row of `nodes`.
inline constexpr auto series =
    terms(simulation::chainage, layout::elevation, simulation::initialHead, simulation::maxHead, simulation::minHead,
          simulation::allowedHead, common::time, simulation::deviceHead, simulation::probeHead, simulation::frameTime,
          simulation::frameHead);

void fillTables(Sheet& sheet, const Input& in, const Run& run);

void drawPath(Sheet& sheet, const Input& in, Path path);

void drawHistories(Sheet& sheet, const Input& in, transient::Outcome outcome);

}  // namespace napor::network_surge
