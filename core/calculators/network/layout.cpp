#include "calculators/network/layout.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "designs/network/readings.hpp"
#include "designs/network/sizing.hpp"
#include "solvers/network/inp.hpp"

namespace napor::layout {
namespace {

using network::Law, network::LinkKind;
using Index = std::unordered_map<std::string_view, std::size_t>;

void setLaw(network::Network& network, std::string_view law) {
  network.ownLaw = findById(frictionLaws, law);
  network.law = law == "hazen-williams"  ? Law::HazenWilliams
                : law == "swamee-jain"   ? Law::SwameeJain
                : law == "chezy-manning" ? Law::ChezyManning
                                         : Law::Own;
}

/// The field that holds what `Link::roughness` means under this law; null where the law takes nothing.
const Field* wallField(const network::Network& network) {
  if (network.law == Law::HazenWilliams) return &line::hazenWilliamsC;
  if (network.law == Law::ChezyManning) return &manningN;
  return network.law == Law::SwameeJain || network.ownLaw->usesRoughness() ? &line::roughness : nullptr;
}

bool usesViscosity(const network::Network& network) {
  return network.law == Law::SwameeJain || network.law == Law::Own;
}

/// Of every pipe that has none of its own. Only plastic has a usual one.
std::optional<double> readWall(Sheet& sheet, const network::Network& network) {
  const Field* field = wallField(network);
  if (field == nullptr) return 0;
  if (sheet.has(*field)) return sheet.number(*field);
  if (field == &manningN || sheet.has(inp) || sheet.word(economy::material) != "plastic") return std::nullopt;
  return sheet.numberOr(*field, field == &line::roughness ? pvcU.roughness : pvcU.hazenWilliamsC);
}

void refuseFault(Sheet& sheet, const network::Fault& fault) {
  const Entry text{"text", sheet.keep(network::quoted(fault.text))};
  const auto place = static_cast<double>(fault.place);
  if (fault.place == 0) {
    sheet.refuse(inp, fault.code, {{"max", static_cast<double>(network::mostLinks)}});
  } else {
    sheet.refuse(sheet.has(inp) ? inp : pipes, fault.code, {text, {sheet.has(inp) ? "line" : "row", place}});
  }
}

void replaceLaw(Sheet& sheet, network::Network& network) {
  const Field* filed = wallField(network);
  setLaw(network, sheet.word(frictionLaw));
  const std::optional<double> wall = readWall(sheet, network);
  if (!wall && wallField(network) != filed)
    sheet.refuse(*wallField(network), "needed-with", {{"other", frictionLaw.id}});
  for (network::Link& link : network.links) link.roughness = wall.value_or(link.roughness);
}

void readFile(Sheet& sheet, network::Network& network, std::vector<std::string_view>* leftOut) {
  network::InpFile file = network::readInp(sheet.word(inp));
  if (file.fault) return refuseFault(sheet, *file.fault);
  network = std::move(file.network);
  for (const std::string_view code : file.leftOut) sheet.warn(code);
  if (leftOut != nullptr) *leftOut = std::move(file.leftOut);
  if (sheet.has(frictionLaw)) replaceLaw(sheet, network);
  if (usesViscosity(network) && sheet.has(line::kinematicViscosity))
    network.viscosity = sheet.number(line::kinematicViscosity);
}

Index readNodes(Sheet& sheet, network::Network& network) {
  Index index;
  for (std::size_t i = 0; i < sheet.rows(nodes).size(); ++i) {
    sheet.enterRow(nodes, i, false);
    network::Node& node = network.nodes.emplace_back();
    node.id = sheet.word(id);
    if (!index.emplace(node.id, i).second) sheet.refuse(id, "duplicate-id", {{"text", node.id}});
    node.head = sheet.number(head);
    if (sheet.has(head)) node.kind = network::NodeKind::Reservoir;
    if (!sheet.has(head) && !sheet.has(elevation)) sheet.refuse(elevation, "required");
    node.elevation = sheet.numberIfGiven(elevation).value_or(node.head);
    if (!node.fixed()) {
      node.demand = sheet.number(demand);
      node.emitter = sheet.number(emitter);
      node.requiredHead = sheet.numberIfGiven(requiredHead);
    }
    if (sheet.has(x) && sheet.has(y)) node.position = Point{sheet.number(x), sheet.number(y)};
    sheet.leaveRow();
  }
  return index;
}

double needed(Sheet& sheet, const Field& column) {
  if (!sheet.has(column)) sheet.refuse(column, "required");
  return sheet.number(column);
}

void readDevice(Sheet& sheet, network::Link& link) {
  link.status = link.kind == LinkKind::Pump ? network::Status::Open : network::Status::Active;
  if (link.kind == LinkKind::Pump) {
    link.setting = 1;
    link.curve = {{needed(sheet, setFlow), needed(sheet, setHead)}};
  } else {
    link.setting = needed(sheet, link.kind == LinkKind::Fcv ? setFlow : link.kind == LinkKind::Tcv ? zeta : setHead);
  }
}

/// Of the row in hand. A pipe with no roughness of its own takes `usualWall`.
void readLink(Sheet& sheet, network::Link& link, const Field* wall, std::optional<double> usualWall, bool sized) {
  if (sheet.has(linkKind)) {
    link.kind = static_cast<LinkKind>(
        std::find(network::linkKindIds.begin(), network::linkKindIds.end(), sheet.word(linkKind)) -
        network::linkKindIds.begin());
  }
  if (sheet.has(section::pipe) && sheet.has(section::bore))
    sheet.refuse(section::bore, "conflict", {{"other", section::pipe.id}});
  if (link.kind != LinkKind::Pump) link.minorLoss = sheet.number(zeta);
  if (sized && link.isPipe()) {
    link.bore = network::startingBore;
  } else if (link.kind != LinkKind::Pump) {
    link.bore = sheet.has(section::pipe) ? findPipe(sheet.word(section::pipe))->bore : needed(sheet, section::bore);
  }
  if (link.isPipe()) {
    link.length = needed(sheet, common::length);
    if (wall != nullptr) link.roughness = usualWall && !sheet.has(*wall) ? *usualWall : needed(sheet, *wall);
  } else {
    readDevice(sheet, link);
  }
  if (sheet.flag(closed)) link.status = network::Status::Closed;
}

bool anyPipeLacks(std::span<const Row> rows, const Field& column) {
  return std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
    const std::string_view kind = row.peek(linkKind).word;
    return !row.has(column) && (kind.empty() || kind == "pipe" || kind == "check-valve");
  });
}

void readPipes(Sheet& sheet, network::Network& network, const Index& index, bool sized) {
  const Field* wall = wallField(network);
  const std::optional<double> usualWall =
      wall != nullptr && anyPipeLacks(sheet.rows(pipes), *wall) ? readWall(sheet, network) : std::nullopt;
  const auto nodeIn = [&](const Field& column) -> std::size_t {
    const auto found = index.find(sheet.word(column));
    if (found != index.end()) return found->second;
    sheet.refuse(column, "unknown-node", {{"text", sheet.word(column)}});
    return 0;
  };
  std::unordered_set<std::string_view> ids;
  for (std::size_t k = 0; k < sheet.rows(pipes).size(); ++k) {
    sheet.enterRow(pipes, k, false);
    network::Link link{.id = sheet.word(id), .from = nodeIn(from), .to = nodeIn(to), .place = k + 1};
    if (!sheet.has(id)) link.id = sheet.keep(std::string(sheet.word(from)).append("-").append(sheet.word(to)));
    if (!ids.insert(link.id).second) sheet.refuse(id, "duplicate-id", {{"text", link.id}});
    readLink(sheet, link, wall, usualWall, sized);
    network.links.push_back(std::move(link));
    sheet.leaveRow();
  }
}

void readDistributedFlow(Sheet& sheet, network::Network& network) {
  std::vector<std::optional<double>> shares(network.links.size());
  for (std::size_t k = 0; !sheet.has(inp) && k < shares.size(); ++k) {
    if (network.links[k].isPipe()) shares[k] = sheet.rows(pipes)[k].numberIfGiven(servedShare);
  }
  if (!network::distribute(network, sheet.number(distributedFlow), shares, sheet))
    sheet.refuse(distributedFlow, "no-served-length");
}

void readTables(Sheet& sheet, network::Network& network, bool sized) {
  const std::string_view law =
      sheet.has(frictionLaw) ? sheet.word(frictionLaw) : sheet.pick(economy::material, mainKinds).frictionLaw;
  sheet.echo(frictionLaw, law);
  setLaw(network, law);
  if (usesViscosity(network)) network.viscosity = line::readViscosity(sheet).value_or(1);
  const Index index = readNodes(sheet, network);
  if (!sheet.refused()) readPipes(sheet, network, index, sized);
}

}  // namespace

std::optional<network::Network> read(Sheet& sheet, bool sized, std::vector<std::string_view>* leftOut) {
  network::Network network;
  if (sheet.has(inp)) {
    readFile(sheet, network, leftOut);
  } else {
    if (!sheet.has(nodes) || !sheet.has(pipes)) return sheet.refuse(sheet.has(nodes) ? pipes : nodes, "network-needed");
    readTables(sheet, network, sized);
  }
  if (sheet.refused()) return std::nullopt;
  const Field& whole = sheet.has(inp) ? inp : nodes;
  if (network.links.empty()) return sheet.refuse(whole, "network-needed");
  if (std::none_of(network.nodes.begin(), network.nodes.end(),
                   [](const network::Node& node) { return node.fixed(); })) {
    return sheet.refuse(whole, "no-source");
  }
  if (const std::optional<network::Fault> fault = network::faultIn(network)) refuseFault(sheet, *fault);
  if (sheet.has(distributedFlow)) readDistributedFlow(sheet, network);
  if (sheet.refused()) return std::nullopt;
  return network;
}

}  // namespace napor::layout
