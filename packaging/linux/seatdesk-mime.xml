<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-seatdesk">
    <comment>seatdesk project</comment>
    <icon name="seatdesk"/>
    <glob pattern="*.seatdesk"/>
  </mime-type>
</mime-info>
