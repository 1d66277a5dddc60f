#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "base/constants.hpp"
#include "solvers/network/inp.hpp"
#include "solvers/network/inp_lines.hpp"

namespace napor::network {
namespace {

using inp::isKeyword, inp::Line, inp::Section;

struct FlowUnit {
  std::string_view keyword;
  /// In a cubic foot per second, as EPANET rounds it.
  double count = 0;
  bool metric = false;
};

constexpr auto flowUnits = std::to_array<FlowUnit>({{"GPM", 448.831},
                                                    {"CFS", 1},
                                                    {"MGD", 0.64632},
                                                    {"IMGD", 0.5382},
                                                    {"AFD", 1.9837},
                                                    {"LPS", 1000 * cubicFoot, true},
                                                    {"SI", 1000 * cubicFoot, true},
                                                    {"LPM", 1699, true},
                                                    {"MLD", 2.4466, true},
                                                    {"CMH", 101.94, true},
                                                    {"CMD", 2446.6, true},
                                                    {"CMS", cubicFoot, true}});

constexpr double psiPerFoot = 0.4333;
/// No figure of a real network comes near it, and below it none overflows.
constexpr double greatest = 1e12;
constexpr double tiny = 1e-9;

template <class Item>
using ById = std::unordered_map<std::string_view, Item>;

class Reader {
 public:
  Reader(std::string_view text, inp::HardSpace hardSpaces) : sections_(text, hardSpaces) {
    file_.fault = sections_.fault;
  }
  InpFile read() &&;

 private:
  void each(Section section, void (Reader::*read)());
  void fail(std::string_view code, std::string_view text);
  void leaveOut(std::string_view code);
  [[nodiscard]] std::string_view word(std::size_t i) const { return line_->word(i); }
  [[nodiscard]] bool is(std::size_t i, std::string_view keyword) const { return isKeyword(word(i), keyword); }
  void expect(std::size_t i, std::initializer_list<std::string_view> keywords);
  double number(std::size_t i, double least = -greatest);
  double numberOr(std::size_t i, double fallback, double least = -greatest) {
    return word(i).empty() ? fallback : number(i, least);
  }
  double time(std::size_t i);
  template <class Item>
  const Item* find(const ById<Item>& items, std::size_t i, std::string_view code);
  Node* nodeAt(std::size_t i);
  Link* linkAt(std::size_t i);
  double multiplier(std::size_t i, std::string_view usual = {});
  std::vector<Point> curveAt(std::size_t i);
  std::vector<Point> openingCurveAt(std::size_t i);
  Node& addNode(NodeKind kind);
  Link& addLink(LinkKind kind);
  [[nodiscard]] double settingInSi(const Link& link, double setting) const;
  Switch orderFor(const Link& link, std::size_t i);
  void settleUnits();

  void readOption();
  void noteOptionsLeftOut();
  void readTime();
  void readPattern();
  void readCurve() { curves_[word(0)].push_back({number(1), number(2)}); }
  void readJunction();
  void readReservoir();
  void readTank();
  void readPipe();
  void readPump();
  void readValve();
  void readDemand();
  void readEmitter();
  void readStatus();
  void readControl();
  void readPosition();
  void noteRules() { leaveOut("rules-left-out"); }
  void noteLeakage() { leaveOut("leakage-left-out"); }

  inp::Sections sections_;
  InpFile file_;
  Network& network_ = file_.network;
  const Line* line_ = nullptr;
  ById<std::size_t> nodeIndex_, linkIndex_;
  ById<std::vector<double>> patterns_;
  ById<std::vector<Point>> curves_;
  std::vector<bool> demandListed_;
  std::vector<Switch> patternSpeeds_;
  int statusRanges_ = 0;

  FlowUnit flowUnit_ = flowUnits[0];
  std::string_view pressureUnit_, usualPattern_ = "1";
  double demandMultiplier_ = 1, viscosity_ = 1, patternStep_ = hour, patternStart_ = 0, clockStart_ = 0;
  /// What one of the file's units is in SI; a pressure becomes a head.
  double flow_ = 0, length_ = 0, bore_ = 0, pressure_ = 0, emitterPressure_ = 0;
};

void Reader::each(Section section, void (Reader::*read)()) {
  if (file_.fault) return;
  sections_.each(section, [&](const Line& line) {
    line_ = &line;
    (this->*read)();
    return !file_.fault;
  });
}

void Reader::fail(std::string_view code, std::string_view text) {
  if (!file_.fault) file_.fault = {text.empty() ? "inp-line-short" : code, text, line_->number};
}

void Reader::leaveOut(std::string_view code) {
  if (std::find(file_.leftOut.begin(), file_.leftOut.end(), code) == file_.leftOut.end()) file_.leftOut.push_back(code);
}

/// A misspelt option that was passed over would leave its default in force, US units among them. A keyword that a
/// no-break space joins to the next word would hide that word, so it fails too, and `readInp` parts the two.
void Reader::expect(std::size_t i, std::initializer_list<std::string_view> keywords) {
  const bool known = std::any_of(keywords.begin(), keywords.end(), [&](std::string_view name) { return is(i, name); });
  if (!known || word(i).find(inp::hardSpace) != std::string_view::npos) fail("inp-unknown-word", word(i));
}

double Reader::number(std::size_t i, double least) {
  const std::optional<double> value = inp::numberIn(word(i));
  if (value && *value >= least && *value <= greatest) return *value;
  fail(value ? "inp-out-of-range" : "inp-bad-number", word(i));
  return 1;
}

double Reader::time(std::size_t i) {
  const std::optional<double> seconds = inp::timeIn(word(i), word(i + 1));
  if (!seconds) fail("inp-bad-number", word(i));
  return seconds.value_or(0);
}

template <class Item>
const Item* Reader::find(const ById<Item>& items, std::size_t i, std::string_view code) {
  const auto found = items.find(word(i));
  if (found != items.end()) return &found->second;
  fail(code, word(i));
  return nullptr;
}

Node* Reader::nodeAt(std::size_t i) {
  const std::size_t* index = find(nodeIndex_, i, "unknown-node");
  return index != nullptr ? &network_.nodes[*index] : nullptr;
}

Link* Reader::linkAt(std::size_t i) {
  const std::size_t* index = find(linkIndex_, i, "unknown-link");
  return index != nullptr ? &network_.links[*index] : nullptr;
}

/// At time zero, of the pattern that word `i` names, or else of `usual` if there is such a pattern.
double Reader::multiplier(std::size_t i, std::string_view usual) {
  const auto fallback = patterns_.find(usual);
  const std::vector<double>* factors = !word(i).empty()              ? find(patterns_, i, "unknown-pattern")
                                       : fallback != patterns_.end() ? &fallback->second
                                                                     : nullptr;
  if (factors == nullptr || factors->empty()) return 1;
  return (*factors)[static_cast<std::size_t>(
      std::fmod(patternStart_ / patternStep_, static_cast<double>(factors->size())))];
}

std::vector<Point> Reader::curveAt(std::size_t i) {
  std::vector<Point> curve;
  if (const std::vector<Point>* points = find(curves_, i, "unknown-curve")) {
    for (const Point& point : *points) curve.push_back({flow_ * point.x, length_ * point.y});
  }
  return curve;
}

/// It runs from shut to wide open, and is straight where the file gives none.
std::vector<Point> Reader::openingCurveAt(std::size_t i) {
  const std::vector<Point>* given = word(i).empty() ? nullptr : find(curves_, i, "unknown-curve");
  std::vector<Point> curve = given != nullptr ? *given : std::vector<Point>();
  if (curve.empty() || curve.front().x > 0) curve.insert(curve.begin(), {0, 0});
  if (curve.back().x < 100) curve.push_back({100, 100});
  return curve;
}

void Reader::readOption() {
  expect(0,
         {"UNIT",       "HEADL",     "PRESSURE", "PATT", "VISC", "SPEC", "EMIT",  "DEMAND",    "BACK",    "QUAL",
          "HYDR",       "MAP",       "VERI",     "UNBA", "SEGM", "MINI", "REQ",   "TOLER",     "DIFF",    "DAMPLIMIT",
          "FLOWCHANGE", "HEADERROR", "TRIAL",    "ACCU", "HTOL", "QTOL", "RQTOL", "CHECKFREQ", "MAXCHECK"});
  if (is(0, "PRESSURE")) expect(1, {"EXP", "PSI", "KPA", "BAR", "METER", "FEET"});
  if (is(0, "DEMAND")) expect(1, {"MULT", "MODEL"});
  if (is(0, "EMIT")) expect(1, {"EXP", "BACK"});
  if (is(0, "HEADL")) expect(1, {"H-W", "D-W", "C-M"});
  if (is(0, "UNIT")) {
    const auto found =
        std::find_if(flowUnits.begin(), flowUnits.end(), [&](const FlowUnit& unit) { return is(1, unit.keyword); });
    if (found == flowUnits.end()) return fail("inp-unknown-word", word(1));
    flowUnit_ = *found;
  }
  if (is(0, "HEADL"))
    network_.law = is(1, "H-W") ? Law::HazenWilliams : is(1, "D-W") ? Law::SwameeJain : Law::ChezyManning;
  if (is(0, "PRESSURE") && !is(1, "EXP")) pressureUnit_ = word(1);
  if (is(0, "PATT")) usualPattern_ = word(1);
  if (is(0, "VISC")) viscosity_ = number(1, tiny);
  if (is(0, "SPEC")) network_.specificGravity = number(2, 0.01);
  if (is(0, "EMIT") && is(1, "EXP")) network_.emitterExponent = number(2, 0.05);
  if (is(0, "DEMAND") && is(1, "MULT")) demandMultiplier_ = number(2, 0);
  noteOptionsLeftOut();
}

void Reader::noteOptionsLeftOut() {
  if (is(0, "DEMAND") && is(1, "MODEL") && is(2, "PDA")) leaveOut("pressure-driven-left-out");
  if ((is(0, "BACK") || is(1, "BACK")) && is(2, "NO")) leaveOut("backflow-left-out");
  if (is(0, "QUAL") && !is(1, "NONE")) leaveOut("quality-left-out");
}

void Reader::settleUnits() {
  flow_ = cubicFoot / flowUnit_.count;
  length_ = flowUnit_.metric ? 1 : foot;
  bore_ = flowUnit_.metric ? 0.001 : 0.0254;
  const double psi = foot / (psiPerFoot * network_.specificGravity);
  pressure_ = emitterPressure_ = flowUnit_.metric ? 1 : psi;
  for (const auto& [keyword, head] :
       {std::pair{"PSI", psi}, {"KPA", psi / 6.895}, {"BAR", psi / 0.068948}, {"METER", 1.0}, {"FEET", foot}}) {
    if (isKeyword(pressureUnit_, keyword)) pressure_ = head;
  }
  // A small figure is the viscosity itself, and a greater one is relative to water's.
  network_.viscosity = viscosity_ * (viscosity_ > 1e-3 ? epanetViscosity : square(length_));
}

void Reader::readTime() {
  expect(0, {"DURA", "PATT", "START", "HYDR", "QUAL", "RULE", "MINI", "REPO", "STAT"});
  if (is(0, "PATT")) expect(1, {"TIME", "START"});
  if (is(0, "DURA") && time(1) > 0) leaveOut("later-hours-left-out");
  if (is(0, "PATT") && is(1, "TIME") && time(2) >= 1) patternStep_ = time(2);
  if (is(0, "PATT") && is(1, "START")) patternStart_ = time(2);
  if (is(0, "START")) clockStart_ = time(2);
}

void Reader::readPattern() {
  std::vector<double>& factors = patterns_[word(0)];
  for (std::size_t i = 1; i < line_->words.size(); ++i) factors.push_back(number(i));
}

Node& Reader::addNode(NodeKind kind) {
  if (word(0).empty() || !nodeIndex_.emplace(word(0), network_.nodes.size()).second) fail("duplicate-id", word(0));
  if (network_.nodes.size() > mostLinks) file_.fault = {"too-many-links", {}, 0};
  const double elevation = length_ * (kind == NodeKind::Junction ? numberOr(1, 0) : number(1));
  return network_.nodes.emplace_back(Node{.id = word(0), .kind = kind, .elevation = elevation, .place = line_->number});
}

void Reader::readJunction() {
  addNode(NodeKind::Junction).demand = flow_ * demandMultiplier_ * numberOr(2, 0) * multiplier(3, usualPattern_);
}

void Reader::readReservoir() {
  Node& node = addNode(NodeKind::Reservoir);
  node.head = node.elevation * multiplier(2);
}

void Reader::readTank() {
  if (line_->words.size() <= 3) return readReservoir();
  Node& node = addNode(NodeKind::Tank);
  const double level = length_ * number(2, 0);
  const double lowest = length_ * number(3, 0);
  const double highest = length_ * number(4, 0);
  if (level < lowest || level > highest) fail("inp-out-of-range", word(2));
  node.head = node.elevation + level;
  // With no area and no volume curve it never fills or empties.
  const bool finite = number(5, 0) > 0 || (!word(7).empty() && word(7) != "*");
  node.full = finite && level >= highest - headMargin && !is(8, "YES");
  node.empty = finite && level <= lowest + headMargin;
}

Link& Reader::addLink(LinkKind kind) {
  if (word(0).empty() || !linkIndex_.emplace(word(0), network_.links.size()).second) fail("duplicate-id", word(0));
  const std::size_t* from = find(nodeIndex_, 1, "unknown-node");
  const std::size_t* to = find(nodeIndex_, 2, "unknown-node");
  return network_.links.emplace_back(Link{.id = word(0),
                                          .kind = kind,
                                          .from = from != nullptr ? *from : 0,
                                          .to = to != nullptr ? *to : 0,
                                          .place = line_->number});
}

void Reader::readPipe() {
  Link& link = addLink(LinkKind::Pipe);
  link.length = length_ * number(3, tiny);
  link.bore = bore_ * number(4, 1e-4);
  link.roughness = network_.law == Law::SwameeJain ? length_ / 1000 * number(5, 0) : number(5, tiny);
  // The minor loss may be left out before the status.
  const std::size_t status = line_->words.size() == 7 && !inp::numberIn(word(6)) ? 6 : 7;
  if (status == 7) link.minorLoss = numberOr(6, 0, 0);
  if (is(status, "CV")) link.kind = LinkKind::CheckPipe;
  if (is(status, "CLOSED")) link.status = Status::Closed;
  if (!word(status).empty()) expect(status, {"CV", "CLOSED", "OPEN"});
}

void Reader::readPump() {
  Link& link = addLink(LinkKind::Pump);
  link.setting = 1;
  for (std::size_t i = 3; i < line_->words.size(); i += 2) {
    if (is(i, "HEAD")) {
      link.curve = curveAt(i + 1);
    } else if (is(i, "POWER")) {
      link.power = 8.814 * foot * cubicFoot * number(i + 1, tiny) / (flowUnit_.metric ? 0.7457 : 1);
      if (flowUnit_.metric) leaveOut("power-in-kilowatts");
    } else if (is(i, "SPEED")) {
      link.setting = number(i + 1, 0);
    } else if (is(i, "PATT")) {
      const double speed = multiplier(i + 1);
      patternSpeeds_.push_back({.link = network_.links.size() - 1,
                                .status = speed > tiny ? Status::Open : Status::Closed,
                                .setting = speed});
    } else {
      fail("inp-unknown-word", word(i));
    }
  }
  if (!link.curve.empty()) link.power = 0;
  if (link.setting <= tiny) link.status = Status::Closed;
}

double Reader::settingInSi(const Link& link, double setting) const {
  if (link.kind == LinkKind::Fcv) return flow_ * setting;
  return link.heldNode() || link.kind == LinkKind::Pbv ? pressure_ * setting : setting;
}

void Reader::readValve() {
  constexpr auto keywords = std::to_array<std::string_view>({"PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"});
  const auto found = std::find_if(keywords.begin(), keywords.end(), [&](std::string_view name) { return is(4, name); });
  if (found == keywords.end()) return fail("inp-unknown-word", word(4));
  Link& link = addLink(static_cast<LinkKind>(static_cast<int>(LinkKind::Prv) + (found - keywords.begin())));
  link.bore = bore_ * number(3, 1e-4);
  link.minorLoss = numberOr(6, 0, 0);
  if (link.kind == LinkKind::Gpv) {
    link.curve = curveAt(5);
    return;
  }
  if (link.kind == LinkKind::Pcv) link.curve = openingCurveAt(7);
  link.status = Status::Active;
  link.setting = settingInSi(link, number(5, link.heldNode() ? -greatest : 0));
}

void Reader::readDemand() {
  if (is(0, "MULTIPLY") && !nodeIndex_.contains(word(0))) return fail("inp-unknown-word", word(0));
  Node* node = nodeAt(0);
  if (node == nullptr || node->fixed()) return;
  // A junction's first line here replaces the demand that stands beside its elevation.
  const auto index = static_cast<std::size_t>(node - network_.nodes.data());
  if (!demandListed_[index]) node->demand = 0;
  demandListed_[index] = true;
  node->demand += flow_ * demandMultiplier_ * number(1) * multiplier(2, usualPattern_);
}

void Reader::readEmitter() {
  if (Node* node = nodeAt(0))
    node->emitter = flow_ * number(1, 0) / std::pow(emitterPressure_, network_.emitterExponent);
}

/// What word `i`, a status or a setting, asks of a link.
Switch Reader::orderFor(const Link& link, std::size_t i) {
  Switch order{.link = static_cast<std::size_t>(&link - network_.links.data())};
  const bool pump = link.kind == LinkKind::Pump;
  if (link.kind == LinkKind::CheckPipe) fail("check-valve-ordered", link.id);
  if (is(i, "CLOSED")) {
    order.status = Status::Closed;
  } else if (is(i, "OPEN")) {
    if (pump) order.setting = 1;
  } else if (is(i, "ACTIVE") || link.kind == LinkKind::Gpv) {
    order.status = link.kind > LinkKind::Pump && link.kind != LinkKind::Gpv ? Status::Active : link.status;
  } else {
    order.setting = settingInSi(link, number(i, 0));
    order.status = link.kind > LinkKind::Pump ? Status::Active : *order.setting > tiny ? Status::Open : Status::Closed;
  }
  return order;
}

void obey(Network& network, const Switch& order) {
  Link& link = network.links[order.link];
  link.status = order.status;
  link.setting = order.setting.value_or(link.setting);
}

void Reader::readStatus() {
  if (line_->words.size() > 3) return fail("inp-unknown-word", word(3));
  if (line_->words.size() < 3) {
    if (const Link* link = linkAt(0)) obey(network_, orderFor(*link, 1));
    return;
  }
  // Each range goes through every link.
  constexpr int mostRanges = 1000;
  if (++statusRanges_ > mostRanges) return fail("inp-out-of-range", word(0));
  bool found = false;
  for (const Link& link : network_.links) {
    if (link.kind == LinkKind::CheckPipe || !inp::inRange(link.id, word(0), word(1))) continue;
    obey(network_, orderFor(link, 2));
    found = true;
  }
  if (!found) fail("unknown-link", word(0));
}

void Reader::readControl() {
  const Link* link = linkAt(1);
  if (link == nullptr || isKeyword(line_->words.back(), "DISABLED")) return;
  Switch order = orderFor(*link, 2);
  if (is(4, "TIME") || is(4, "CLOCKTIME")) {
    if (is(4, "TIME") ? time(5) == 0 : std::fmod(time(5) - clockStart_, 24 * hour) == 0) obey(network_, order);
    return;
  }
  const Node* node = nodeAt(5);
  if (node == nullptr) return;
  expect(6, {"ABOVE", "BELOW"});
  order.node = static_cast<std::size_t>(node - network_.nodes.data());
  order.above = is(6, "ABOVE");
  order.head = node->elevation + (node->fixed() ? length_ : pressure_) * number(7);
  if (!node->fixed()) {
    network_.switches.push_back(order);
  } else if (order.above ? node->head >= order.head : node->head <= order.head) {
    obey(network_, order);
  }
}

/// The map is no reason to refuse a file.
void Reader::readPosition() {
  const auto node = nodeIndex_.find(word(0));
  const std::optional<double> x = inp::numberIn(word(1));
  const std::optional<double> y = inp::numberIn(word(2));
  if (node != nodeIndex_.end() && x && y) network_.nodes[node->second].position = Point{*x, *y};
}

InpFile Reader::read() && {
  each(Section::Options, &Reader::readOption);
  settleUnits();
  each(Section::Times, &Reader::readTime);
  each(Section::Patterns, &Reader::readPattern);
  each(Section::Curves, &Reader::readCurve);
  each(Section::Junctions, &Reader::readJunction);
  each(Section::Reservoirs, &Reader::readReservoir);
  each(Section::Tanks, &Reader::readTank);
  each(Section::Pipes, &Reader::readPipe);
  each(Section::Pumps, &Reader::readPump);
  each(Section::Valves, &Reader::readValve);
  demandListed_.resize(network_.nodes.size());
  each(Section::Demands, &Reader::readDemand);
  each(Section::Emitters, &Reader::readEmitter);
  each(Section::Status, &Reader::readStatus);
  for (const Switch& order : patternSpeeds_) obey(network_, order);
  each(Section::Controls, &Reader::readControl);
  each(Section::Coordinates, &Reader::readPosition);
  each(Section::Rules, &Reader::noteRules);
  each(Section::Leakage, &Reader::noteLeakage);
  return std::move(file_);
}

}  // namespace

InpFile readInp(std::string_view text) {
  InpFile file = Reader(text, inp::HardSpace::Letter).read();
  if (!file.fault || text.find(inp::hardSpace) == std::string_view::npos) return file;
  return Reader(text, inp::HardSpace::Blank).read();
}

}  // namespace napor::network
