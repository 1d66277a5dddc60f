#include "calculators/network/surge_fields.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "designs/network/readings.hpp"

namespace napor::network_surge {
namespace {

/// What the tables say of one pipe.
struct Given {
  const Pipe* pipe = nullptr;
  std::optional<double> waveSpeed{};
  std::optional<double> pressureClass{};
  bool listed = false;
};

void readRow(Sheet& sheet, const network::Link& link, Given& own) {
  // A file's diameter is often the nominal one.
  constexpr double likeBore = 1.35;
  if (std::exchange(own.listed, true)) sheet.refuse(layout::id, "duplicate-id", {{"text", sheet.word(layout::id)}});
  own.waveSpeed = sheet.numberIfGiven(wave::waveSpeed);
  own.pressureClass = sheet.numberIfGiven(rating::pressureClass);
  if (!sheet.has(section::pipe)) return;
  own.pipe = findPipe(sheet.word(section::pipe));
  if (std::max(own.pipe->bore / link.bore, link.bore / own.pipe->bore) > likeBore)
    sheet.refuse(section::pipe, "other-bore", {{"bore", link.bore}});
}

std::vector<Given> readGiven(Sheet& sheet, const network::Network& network) {
  std::vector<Given> given(network.links.size());
  for (std::size_t k = 0; !sheet.has(layout::inp) && k < given.size(); ++k) {
    const Scalar name = sheet.rows(layout::pipes)[k].peek(section::pipe);
    if (name.present()) given[k].pipe = findPipe(name.word);
  }
  const std::size_t count = sheet.rows(waveSpeeds).size();
  std::unordered_map<std::string_view, std::size_t> index;
  for (std::size_t k = 0; count > 0 && k < given.size(); ++k) {
    if (network.links[k].isPipe()) index.emplace(network.links[k].id, k);
  }
  for (std::size_t row = 0; row < count; ++row) {
    sheet.enterRow(waveSpeeds, row, false);
    if (const auto found = index.find(sheet.word(layout::id)); found != index.end()) {
      readRow(sheet, network.links[found->second], given[found->second]);
    } else {
      sheet.refuse(layout::id, "unknown-pipe-link", {{"text", sheet.word(layout::id)}});
    }
    sheet.leaveRow();
  }
  return given;
}

/// A pipe's own row goes before the figure for all pipes, and that before its material.
std::optional<Wall> wallOf(Sheet& sheet, const Given& given, double density, bool worked) {
  const Report::Aside aside(sheet, worked ? Report::Keeps::Working : Report::Keeps::Verdict);
  const Pipe pipe = given.pipe != nullptr ? *given.pipe : Pipe{&surge::unknownMaterial};
  section::describe(pipe, sheet);
  Wall wall{pipe.material};
  if (given.waveSpeed || sheet.has(wave::waveSpeed)) {
    wall.waveSpeed = given.waveSpeed ? *given.waveSpeed : sheet.number(wave::waveSpeed);
    wave::noteGivenSpeed(wall.waveSpeed, pipe, sheet);
    if (!given.waveSpeed && given.pipe != nullptr) sheet.warn("one-speed-for-all", {{"speed", wall.waveSpeed}});
  } else if (std::optional<wave::Input> medium = wave::read(sheet, pipe)) {
    sheet.set(wave::density, medium->density = density);
    wall.waveSpeed = wave::speedOf(*medium, pipe, sheet);
  }
  if (const std::optional<surge::Input> rated = surge::read(sheet, pipe, given.pressureClass))
    wall.limits = surge::limitsOf(pipe, *rated, sheet);
  return sheet.refused() ? std::nullopt : std::optional(wall);
}

/// A steady state that is not the file's own is no start for a transient.
void reviewLeftOut(Sheet& sheet, const std::vector<std::string_view>& leftOut) {
  for (const std::string_view code : leftOut) {
    if (code == "pressure-driven-left-out" || code == "leakage-left-out") surge::leaveOpen(sheet);
    if (code == "rules-left-out") sheet.condition("rules-stay");
  }
}

}  // namespace

bool readWalls(Sheet& sheet, Input& in) {
  constexpr std::size_t pipesWorked = 3;
  const std::vector<Given> given = readGiven(sheet, in.network);
  std::map<std::tuple<const Pipe*, double, double>, Wall> known;
  in.walls.resize(given.size());
  for (std::size_t k = 0; k < given.size() && !sheet.refused(); ++k) {
    if (!in.network.links[k].isPipe()) continue;
    const Given& own = given[k];
    if (own.pipe == nullptr && !own.waveSpeed && !sheet.has(wave::waveSpeed)) {
      sheet.refuse(wave::waveSpeed, "wave-speed-needed", {{"text", network::quoted(in.network.links[k].id)}});
      break;
    }
    const auto [place, first] = known.try_emplace({own.pipe, own.waveSpeed.value_or(0), own.pressureClass.value_or(0)});
    if (first) place->second = wallOf(sheet, own, in.liquid.density, known.size() <= pipesWorked).value_or(Wall{});
    in.walls[k] = place->second;
  }
  return !sheet.refused();
}

std::optional<Input> read(Sheet& sheet) {
  std::vector<std::string_view> leftOut;
  std::optional<network::Network> network = layout::read(sheet, false, &leftOut);
  if (!network) return std::nullopt;
  reviewLeftOut(sheet, leftOut);
  Input in{std::move(*network)};
  in.liquid = simulation::readLiquid(sheet, wave::waterDensity.value * in.network.specificGravity);
  in.vacuum = surge::readVacuum(sheet);
  in.duration = sheet.numberIfGiven(simulation::duration);
  in.timeStep = sheet.numberIfGiven(timeStep);
  in.probe = layout::readIndex(sheet, probeNode, in.network.nodes, "unknown-node");
  const auto draws = [](const network::Node& node) { return node.demand > 0; };
  if (std::any_of(in.network.nodes.begin(), in.network.nodes.end(), draws))
    in.orificeDemands = sheet.word(demandModel) == demandModelIds.front();
  // It counts as used only once a check valve has shut.
  in.reverseVelocity = sheet.peek(simulation::reverseVelocity);
  if (!readWalls(sheet, in)) return std::nullopt;

  network::Laplacian system(in.network);
  in.steady = network::solve(in.network, system);
  if (const std::optional<Message> fault = faultOfState(in)) {
    return sheet.refuse(sheet.has(layout::inp) ? layout::inp : layout::nodes, fault->code,
                        {fault->details.front(), fault->details.back()});
  }
  if (!readEvents(sheet, in) || !readProtections(sheet, in)) return std::nullopt;
  return in;
}

}  // namespace napor::network_surge
