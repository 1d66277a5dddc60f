#include "calculators/network/surge_tables.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::network_surge {
namespace {

using common::ifKnown, common::onlyIf;

/// The cells of `envelopeColumns`.
struct Figures {
  Scalar maxHead{}, minHead{}, highest{}, lowest{}, allowed{}, utilisation{}, passed{};

  Figures(const std::optional<Envelope>& found, double vacuum) {
    if (!found) return;
    maxHead = found->maxHead;
    minHead = found->minHead;
    highest = found->highest;
    lowest = found->lowest;
    Report unseen;
    const bool full = simulation::checkTrough({0, found->initial, found->highest, found->lowest}, vacuum, unseen);
    if (!full) passed = false;
    if (found->allowed == 0) return;
    allowed = found->allowed;
    utilisation = found->utilisation();
    passed = full && withinLimit(found->utilisation(), 1);
  }
};

void addNode(Sheet& sheet, const Input& in, const Run& run, std::size_t i) {
  const network::Node& node = in.network.nodes[i];
  const Figures found(run.nodes[i], in.vacuum);
  const bool moves = in.wet(i) && !node.fixed();
  sheet.addRow(nodeTable, {{layout::id, node.id},
                           {layout::elevation, node.elevation},
                           {layout::head, onlyIf(in.wet(i), in.steady.heads[i])},
                           {simulation::maxHead, found.maxHead},
                           {simulation::minHead, found.minHead},
                           {surge::maxPressure, found.highest},
                           {surge::minPressure, found.lowest},
                           {surge::allowedPressure, found.allowed},
                           {common::utilisation, found.utilisation},
                           {common::passed, found.passed},
                           {maxTime, onlyIf(moves, run.outcome.junctions[i].highest.x)},
                           {minTime, onlyIf(moves, run.outcome.junctions[i].lowest.x)},
                           {network::column::nodeKind, network::nodeKindIds[static_cast<std::size_t>(node.kind)]},
                           {layout::x, node.position ? Scalar(node.position->x) : Scalar()},
                           {layout::y, node.position ? Scalar(node.position->y) : Scalar()}});
}

void addLink(Sheet& sheet, const Input& in, const Run& run, std::size_t k) {
  const network::Link& link = in.network.links[k];
  const network::LinkState& state = in.steady.links[k];
  const Figures found(run.pipes[k], in.vacuum);
  Scalar reaches;
  if (run.model.segments[k]) {
    const transient::Division& division = run.plan.grid.segments[*run.model.segments[k]];
    reaches = division.pace == transient::Division::Pace::Rigid ? 0 : static_cast<double>(division.reaches);
  }
  const network::Status status = state.shut() ? network::Status::Closed : state.status;
  sheet.addRow(linkTable, {{layout::id, link.id},
                           {layout::from, in.network.nodes[link.from].id},
                           {layout::to, in.network.nodes[link.to].id},
                           {common::flow, state.shut() || !in.wet(link.from) ? 0 : state.flow},
                           {simulation::maxHead, found.maxHead},
                           {simulation::minHead, found.minHead},
                           {surge::maxPressure, found.highest},
                           {surge::minPressure, found.lowest},
                           {surge::allowedPressure, found.allowed},
                           {common::utilisation, found.utilisation},
                           {common::passed, found.passed},
                           {wave::waveSpeed, onlyIf(link.isPipe(), in.walls[k].waveSpeed)},
                           {simulation::reaches, reaches},
                           {layout::linkKind, network::linkKindIds[static_cast<std::size_t>(link.kind)]},
                           {network::column::status, network::statusIds[static_cast<std::size_t>(status)]}});
}

void addDevice(Sheet& sheet, const Input& in, const Run& run, std::size_t i) {
  using enum transient::Protection::Kind;
  using namespace simulation;
  const Fitted& fitted = in.protections[i];
  const Installed installed = installedIn(in, run, i);
  const transient::Effect& effect = installed.effect;
  const transient::Protection::Kind kind = fitted.device.kind;
  Report unseen;
  const Vessel vessel = kind == AirVessel ? sizeVessel(installed, unseen) : Vessel{};
  sheet.addRow(deviceTable,
               {{at, fitted.atNode() ? in.network.nodes[fitted.place].id : in.network.links[fitted.place].id},
                {network_surge::protection, network_surge::protectionIds[static_cast<std::size_t>(kind) - 1]},
                {maxAirVolume, onlyIf(kind == AirVessel, vessel.mostAir)},
                {vesselVolume, onlyIf(kind == AirVessel, vessel.volume)},
                {vesselSize, onlyIf(kind == AirVessel, vessel.size)},
                {precharge, ifKnown(vessel.precharge)},
                {maxTankLevel, kind == SurgeTank ? Scalar(tankLevelOf(installed, effect.mostTaken)) : Scalar()},
                {minTankLevel, kind == SurgeTank ? Scalar(tankLevelOf(installed, effect.leastTaken)) : Scalar()},
                {passedVolume, onlyIf(kind == ReliefValve || kind == PumpBypass, effect.mostTaken - effect.leastTaken)},
                {airPocket, onlyIf(kind == AirValve, 0 - effect.leastTaken)},
                {airSlam, onlyIf(kind == AirValve, in.liquid.weight() * effect.slamHead)},
                {airLeft, onlyIf(kind == AirValve, 0 - effect.taken)}});
}

}  // namespace

void fillTables(Sheet& sheet, const Input& in, const Run& run) {
  for (std::size_t i = 0; i < in.network.nodes.size(); ++i) addNode(sheet, in, run, i);
  for (std::size_t k = 0; k < in.network.links.size(); ++k) addLink(sheet, in, run, k);
  for (std::size_t i = 0; i < in.protections.size(); ++i) addDevice(sheet, in, run, i);
  for (const CheckValve& valve : run.checkValves) {
    sheet.addRow(checkValveTable,
                 {{layout::id, in.network.links[valve.link].id},
                  {simulation::deceleration, ifKnown(valve.deceleration)},
                  {simulation::checkValveSlam, common::unlessZero(in.liquid.weight() * valve.slamHead)}});
  }
}

void drawPath(Sheet& sheet, const Input& in, Path path) {
  if (path.chainage.empty()) return;
  for (std::size_t i = 0; i < path.nodes.size(); ++i)
    sheet.addRow(pathTable,
                 {{layout::id, in.network.nodes[path.nodes[i]].id}, {simulation::chainage, path.nodeChainages[i]}});
  sheet.series(simulation::chainage, std::move(path.chainage));
  sheet.series(layout::elevation, std::move(path.elevation));
  sheet.series(simulation::initialHead, std::move(path.initialHead));
  sheet.series(simulation::maxHead, std::move(path.maxHead));
  sheet.series(simulation::minHead, std::move(path.minHead));
  if (!path.allowedHead.empty()) sheet.series(simulation::allowedHead, std::move(path.allowedHead));
}

void drawHistories(Sheet& sheet, const Input& in, transient::Outcome outcome) {
  const auto column = [&](const Term& term, double transient::Sample::*member) {
    sheet.series(term, transient::columnOf(outcome.history, member));
  };
  if (!in.events.empty() || in.probe) column(common::time, &transient::Sample::time);
  if (!in.events.empty()) column(simulation::deviceHead, &transient::Sample::deviceHead);
  if (in.probe) column(simulation::probeHead, &transient::Sample::probeHead);
  // A peak may fall between two frames, so the nearer of them shows it.
  const std::size_t width = in.network.nodes.size();
  const std::size_t last = outcome.frameTime.size() - 1;
  for (std::size_t i = 0; i < width && last > 0; ++i) {
    for (const Point& extreme : {outcome.junctions[i].lowest, outcome.junctions[i].highest}) {
      const auto frame = static_cast<std::size_t>(std::round(extreme.x / outcome.frameTime[1]));
      if (extreme.x > 0) outcome.frameHead[std::clamp<std::size_t>(frame, 1, last) * width + i] = extreme.y;
    }
  }
  sheet.series(simulation::frameTime, std::move(outcome.frameTime));
  sheet.series(simulation::frameHead, std::move(outcome.frameHead));
}

}  // namespace napor::network_surge
