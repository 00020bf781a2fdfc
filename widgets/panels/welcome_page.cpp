#include "widgets/panels/welcome_page.h"

#include <QAction>
#include <QCommandLinkButton>
#include <QFileInfo>
#include <QGridLayout>

#include "widgets/panels/appearance.h"

namespace backsight {
namespace {

QLabel* section_title(const QString& text, QWidget* parent) {
  QLabel* label = plain_label(text, parent);
  label->setFont(scaled_font(parent->font(), 1.25, true));
  label->setContentsMargins(0, 14, 0, 2);
  return label;
}

void add_section(QVBoxLayout& column, const QString& title, const QList<QAction*>& actions, QWidget* parent) {
  column.addWidget(section_title(title, parent));
  for (QAction* action : actions) {
    auto* button = new QCommandLinkButton(action->iconText(), action->statusTip(), parent);
    button->setObjectName(action->objectName() + "_button");
    button->setIcon(action->icon());
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    QObject::connect(button, &QAbstractButton::clicked, action, &QAction::trigger);
    column.addWidget(button);
  }
}

}  // namespace

WelcomePage::WelcomePage(const QList<QAction*>& start_actions, const QList<QAction*>& sample_actions,
                         QWidget* parent)
    : QWidget(parent), recent_(new QListWidget(this)) {
  auto* page = new QGridLayout(this);
  page->setHorizontalSpacing(36);
  for (const int edge : {0, 3}) {
    page->setColumnStretch(edge, 1);
  }
  page->setColumnMinimumWidth(1, 440);
  page->setColumnMinimumWidth(2, 340);
  page->setRowStretch(0, 2);
  page->setRowStretch(5, 3);

  auto* brand = new QHBoxLayout;
  auto* logo = new QLabel(this);
  logo->setPixmap(themed_icon("backsight").pixmap(56));
  QLabel* name = plain_label("Backsight", this);
  name->setFont(scaled_font(font(), 2.8, true));
  brand->setSpacing(14);
  brand->addWidget(logo);
  brand->addWidget(name, 1);
  page->addLayout(brand, 1, 1, 1, 2);
  page->addWidget(plain_label(tr("Where the camera stood, and how far to trust the answer."), this), 2, 1, 1,
                  2);

  auto* start = new QVBoxLayout;
  start->setSpacing(4);
  add_section(*start, tr("Start"), start_actions, this);
  add_section(*start, tr("Samples"), sample_actions, this);
  page->addLayout(start, 3, 1);

  auto* recent = new QVBoxLayout;
  recent->setSpacing(4);
  recent->addWidget(section_title(tr("Recent projects"), this));
  recent->addWidget(recent_);
  page->addLayout(recent, 3, 2);
  QLabel* hint =
      plain_label(tr("You can also drop photos, landmarks, cameras and projects on this window."), this);
  hint->setContentsMargins(0, 14, 0, 0);
  page->addWidget(hint, 4, 1, 1, 2);

  recent_->setObjectName("recent_projects");
  recent_->setSpacing(3);
  recent_->setTextElideMode(Qt::ElideMiddle);
  recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  const auto choose = [this](const QListWidgetItem* item) {
    if (isVisible()) {
      Q_EMIT recent_file_chosen(item->data(Qt::UserRole).toString());
    }
  };
  connect(recent_, &QListWidget::itemClicked, this, choose);
  connect(recent_, &QListWidget::itemActivated, this, choose);
}

void WelcomePage::set_recent_files(const QStringList& paths) {
  recent_->clear();
  for (const QString& path : paths) {
    const QFileInfo file(path);
    auto* item =
        new QListWidgetItem(themed_icon("open"), file.completeBaseName() + '\n' + file.path(), recent_);
    item->setData(Qt::UserRole, path);
  }
  if (paths.empty()) {
    (new QListWidgetItem(tr("Projects that you save appear here."), recent_))->setFlags(Qt::NoItemFlags);
  }
}

}  // namespace backsight
