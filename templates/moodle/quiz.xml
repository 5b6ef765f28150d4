<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category">
<category><text>{{ category }}</text></category>
</question>
{# The questions are put before the closing tag. #}
</quiz>
